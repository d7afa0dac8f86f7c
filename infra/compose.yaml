# A Ray head, workers, and MLflow on PostgreSQL. See docs/guides/clusters.md.
name: wersim

x-wersim: &wersim
  image: wersim
  pull_policy: never
  init: true
  restart: unless-stopped

x-ray-environment: &ray-environment
  RAY_AUTH_MODE: token
  RAY_AUTH_TOKEN: ${RAY_AUTH_TOKEN:?set it to the output of openssl rand -hex 32}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: mlflow
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to the output of openssl rand -hex 32}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=mlflow]
      interval: 5s
      retries: 20

  mlflow:
    <<: *wersim
    command:
      - mlflow
      - server
      - --host=0.0.0.0
      - --port=5000
      - --workers=1
      - --artifacts-destination=/artifacts
      - --allowed-hosts=mlflow:5000,localhost:5000,127.0.0.1:5000
    environment:
      MLFLOW_BACKEND_STORE_URI: postgresql+psycopg2://mlflow@postgres/mlflow
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it to the output of openssl rand -hex 32}
    ports:
      - 127.0.0.1:5000:5000
    volumes:
      - artifacts:/artifacts
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, --quiet, --output-document=-, "http://127.0.0.1:5000/health"]
      interval: 5s
      retries: 40

  head:
    <<: *wersim
    # The head runs the driver and simulates nothing.
    command:
      - ray
      - start
      - --block
      - --head
      - --port=6379
      - --num-cpus=0
      - --dashboard-host=0.0.0.0
      - --object-store-memory=400000000
      - --disable-usage-stats
    environment:
      <<: *ray-environment
      MLFLOW_TRACKING_URI: http://mlflow:5000
    ports:
      - 127.0.0.1:8265:8265
    shm_size: 512m
    depends_on:
      mlflow: {condition: service_healthy}
    healthcheck:
      test: [CMD, ray, health-check, --address=127.0.0.1:6379]
      interval: 30s
      start_period: 60s

  worker:
    <<: *wersim
    command:
      - ray
      - start
      - --block
      - --address=head:6379
      - --num-cpus=${CORES_PER_WORKER:-1}
      - --object-store-memory=400000000
    environment: *ray-environment
    shm_size: 512m
    deploy:
      replicas: ${WORKERS:-2}
    depends_on:
      head: {condition: service_healthy}

volumes:
  database:
  artifacts:
