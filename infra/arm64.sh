#!/usr/bin/env bash
# Usage: infra/arm64.sh ARGUMENT..., as you would call python. It runs Debian's arm64 Python under
# qemu-user, with this checkout, its tests/ folder and the arm64 wheels on the path.
# The first call downloads them into ~/.cache/wersim-arm64. It installs nothing on the system.
# docs/reference/platforms.md has the settings.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd -P)
home=$(realpath -m "${XDG_CACHE_HOME:-$HOME/.cache}/wersim-arm64")
cpu=${ARM_CPU:-neoverse-n1}
compiler=${COMPILER:-native}
python=${PYTHON:-python3}
requirements=$checkout/infra/requirements.txt
debs=(python3 libstdc++6)
wheels=(filelock galois numba numpy pydantic PyYAML scipy)
print_version='import sys; print("%d.%d" % sys.version_info[:2])'

# From LLVM's name for a CPU to one of qemu's that has its instructions.
case $cpu in
  neoverse-n1) emulated_cpu=neoverse-n1 ;;
  neoverse-v1) emulated_cpu=max,sve256=on,pauth=off ;;
  apple-m1) emulated_cpu=max,sve=off,pauth=off ;;
  *)
    echo "ARM_CPU is neoverse-n1, neoverse-v1 or apple-m1, not '$cpu'" >&2
    exit 2
    ;;
esac
if [[ $compiler != native && $compiler != emulated ]]; then
  echo "COMPILER is native or emulated, not '$compiler'" >&2
  exit 2
fi
for tool in qemu-aarch64 apt-get dpkg-deb "$python"; do
  if ! command -v "$tool" >/dev/null; then
    echo "$tool is missing. This needs Debian, with: apt-get install qemu-user python3-pip" >&2
    exit 2
  fi
done

# The system's sources and keys, with package lists of our own and nothing counted as installed.
unpack_debian() {
  local apt=$home/apt deb
  rm -rf "$apt" "$home/root"
  mkdir -p "$apt/lists/partial" "$apt/archives/partial" "$home/root"
  touch "$apt/status"
  cat >"$apt/apt.conf" <<CONFIG
#clear APT::Architectures;
#clear APT::Update::Pre-Invoke;
#clear APT::Update::Post-Invoke;
#clear APT::Update::Post-Invoke-Success;
APT::Architecture "arm64";
APT::Architectures { "arm64"; };
Dir::State "$apt";
Dir::State::status "$apt/status";
Dir::Cache "$apt";
Dir::Log "$apt";
CONFIG
  apt-get -c "$apt/apt.conf" -qq update
  apt-get -c "$apt/apt.conf" -qq install --download-only --no-install-recommends "${debs[@]}"
  for deb in "$apt"/archives/*.deb; do
    dpkg-deb --extract "$deb" "$home/root"
  done
  # Packages that keep everything under /usr leave this link to the base system.
  [[ -e $home/root/lib ]] || ln -s usr/lib "$home/root/lib"
  rm -r "$apt"
}

emulate() {
  qemu-aarch64 -cpu "$emulated_cpu" -L "$home/root" -E PYTHONHOME="$home/root/usr" \
    "$home/root/usr/bin/python3" -s -P "$@"
}

pip_install() {
  "$python" -m pip install --quiet --no-warn-conflicts --only-binary :all: \
    --constraint "$requirements" "$@" "${wheels[@]}"
}

install_wheels() {
  local version glibc minor platforms=(--platform manylinux2014_aarch64)
  version=$(emulate -c "$print_version")
  glibc=$(emulate -c 'import os; print(os.confstr("CS_GNU_LIBC_VERSION"))')
  # pip does not take one manylinux tag to allow the older ones.
  for ((minor = 17; minor <= ${glibc##*.}; minor++)); do
    platforms+=(--platform "manylinux_2_${minor}_aarch64")
  done
  rm -rf "$home/wheels" "$home/native"
  pip_install --target "$home/wheels" --python-version "$version" "${platforms[@]}"
  # Bytecode and Numba's cache hold for one version of Python.
  if [[ $("$python" -c "$print_version") == "$version" ]]; then
    "$python" -m compileall -qq "$home/root/usr/lib/python$version"
    pip_install --target "$home/native/wheels"
    ln -s "$interpreter" "$home/native/python"
  fi
}

interpreter=$("$python" -c 'import os, sys; print(os.path.realpath(sys.executable))')
wanted=$(echo "$interpreter" "${debs[@]}" "${wheels[@]}" | cat - "$requirements")
if [[ $wanted != "$(cat "$home/installed" 2>/dev/null)" ]]; then
  echo "Setting up arm64 Python in $home" >&2
  rm -f "$home/installed"
  unpack_debian >&2
  install_wheels >&2
  echo "$wanted" >"$home/installed"
fi

if [[ $compiler == native && ! -e $home/native/python ]]; then
  echo "$python is not the version of Python that Debian has. Set PYTHON=/usr/bin/python3," \
    "or COMPILER=emulated, which is much slower." >&2
  exit 2
fi
[[ $compiler == emulated ]] || export WERSIM_NATIVE_COMPILER=$home/native

# The checkout is the package, whatever its folder is called. Numba's cache needs a lasting path.
path=$home/checkouts/$(sha256sum <<<"$checkout" | cut -c 1-12)
mkdir -p "$path"
ln -sfn "$checkout" "$path/wersim"
export PYTHONPATH=$path:$checkout/tests:$home/wheels NUMBA_CACHE_DIR=$home/kernels/$compiler
# LLVM reads the host's /proc/cpuinfo, and would compile for a generic CPU.
export NUMBA_CPU_NAME=$cpu NUMBA_CPU_FEATURES=
emulate "$@"
