# A sweep on an autoscaling KubeRay cluster. docs/guides/clusters.md creates the ConfigMap and the Secret.
apiVersion: ray.io/v1
kind: RayJob
metadata:
  name: wersim
spec:
  # Each retry gets a new cluster, and continues from the checkpoint under this id in MLflow.
  entrypoint: python -m wersim run /sweep/sweep.yaml --sweep-id my-sweep
  # KubeRay retries every failure alike, so this is also how often a raising decoder is tried.
  backoffLimit: 3
  shutdownAfterJobFinishes: true
  rayClusterSpec:
    rayVersion: 2.61.0
    enableInTreeAutoscaling: true
    autoscalerOptions:
      idleTimeoutSeconds: 120
    authOptions:
      mode: token
    headGroupSpec:
      rayStartParams:
        num-cpus: "0"
      template:
        spec:
          # With a bad config the head waits here, and neither a worker nor a retry is started.
          initContainers:
            - name: check
              image: wersim
              command: [python, -m, wersim, check, /sweep/sweep.yaml]
              volumeMounts:
                - {name: sweep, mountPath: /sweep, readOnly: true}
          containers:
            - name: head
              image: wersim  # Your registry's name for the image of infra/Dockerfile.
              envFrom:
                - secretRef:
                    name: wersim-mlflow
              resources:
                requests: {cpu: "2", memory: 4Gi}
                limits: {cpu: "2", memory: 4Gi}
              volumeMounts:
                - {name: sweep, mountPath: /sweep, readOnly: true}
          volumes:
            - name: sweep
              configMap:
                name: wersim-sweep
    workerGroupSpecs:
      - groupName: workers
        replicas: 0
        minReplicas: 0
        maxReplicas: 50
        rayStartParams: {}
        template:
          spec:
            containers:
              - name: worker
                image: wersim
                resources:
                  requests: {cpu: "8", memory: 8Gi}
                  limits: {cpu: "8", memory: 8Gi}
