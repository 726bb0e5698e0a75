#!/usr/bin/env bash
# Builds what is stale, then hands over to the server, the tests or the benchmarks.
set -euo pipefail
home=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
server=$home/backend/target/quarkus-app/quarkus-run.jar

fail() { echo "$1" >&2; exit 1; }
need() { command -v "$1" >/dev/null || fail "Flux needs $2, but there is no $1 on the PATH."; }

need_tools() {
  need javac 'a JDK, version 17 or newer'
  need mvn 'Maven 3.8 or newer'
  need npm 'Node.js 20.19 or newer'
  local java_version
  java_version=$(javac -version 2>&1 | sed -nE 's/^javac ([0-9]+).*/\1/p')
  ((java_version >= 17)) || fail "Flux needs a JDK of version 17 or newer, but this one is version $java_version."
  node -e 'const [major, minor] = process.versions.node.split(".").map(Number); process.exit(+(major * 100 + minor < 2019))' ||
    fail "Flux needs Node.js 20.19 or newer, but this one is $(node --version)."
}

# is_stale PRODUCT SOURCE...
is_stale() {
  [[ ! -e $1 || -n $(cd "$home" && find "${@:2}" -newer "$1" ! -name schema.d.ts -print -quit) ]]
}

# build WHAT PRODUCT COMMAND...
build() {
  need_tools
  echo "Building $1. The first time takes a few minutes." >&2
  local log
  log=$(mktemp)
  (cd "$home" && "${@:3}") >"$log" 2>&1 || { tail -n 40 "$log" >&2; fail "The build failed; all of its output is in $log."; }
  rm "$log"
  touch "$2"
}

install_packages() {
  if is_stale "$home/pwa/node_modules/.package-lock.json" pwa/package-lock.json; then
    build "the app's packages" "$home/pwa/node_modules/.package-lock.json" npm --prefix pwa ci
  fi
}

build_server() {
  if is_stale "$server" pom.xml {sync-protocol,db,backend}/{pom.xml,src/main}; then
    build 'the server' "$server" mvn -B -Dquick -Dmaven.test.skip -pl backend -am package
  fi
}

build_app() {
  if is_stale "$home/pwa/dist/index.html" pwa/{src,build,public,index.html,package-lock.json,vite.config.ts} sync-protocol/openapi.json; then
    install_packages
    build 'the app' "$home/pwa/dist/index.html" npm --prefix pwa run build
  fi
}

build_tools() {
  if is_stale "$home/bench/target/classes" pom.xml bench/{pom.xml,src}; then
    build 'the benchmarks' "$home/bench/target/classes" mvn -B -Dquick -pl bench -am compile
  fi
}

apt_install() {
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  ((EUID == 0)) || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get install -y -qq "$@"
}

# The tests need a browser, PgBouncer, hledger, and certutil to make the browser trust a certificate authority.
install_test_tools() {
  local missing=()
  [[ -n ${CHROMIUM:-} ]] || command -v chromium chromium-browser google-chrome >/dev/null || missing+=(chromium)
  # Only Debian packages the headless shell, which makes the browser tests much quicker.
  ! grep -qsx ID=debian /etc/os-release || command -v chromium-headless-shell >/dev/null || missing+=(chromium-headless-shell)
  PATH=$PATH:/usr/sbin command -v pgbouncer >/dev/null || missing+=(pgbouncer)
  command -v certutil >/dev/null || missing+=(libnss3-tools)
  command -v curl >/dev/null || missing+=(curl)
  command -v hledger >/dev/null || missing+=(hledger)
  ((${#missing[@]} > 0)) || return 0
  if command -v apt-get >/dev/null; then
    apt_install "${missing[@]}"
  elif [[ ${missing[*]} == chromium ]]; then
    (cd "$home/pwa" && npx playwright install chromium)
  else
    fail "The tests need these, and there is no apt-get to install them with: ${missing[*]}."
  fi
}

# verify MAVEN_OPTIONS...: the app's linter, type check and unit tests use the core that compiling the server leaves idle.
verify() {
  local app status=0
  (cd pwa && npm run --silent lint && npm run --silent typecheck && npm test --silent) &
  app=$!
  mvn -B -ntp -DskipNpmInstall -DskipAppChecks verify "$@" || status=$?
  wait "$app" || fail "The app's checks failed; their output is above."
  exit "$status"
}

# quick_test [SERVER_TESTS]: no browser and no simulator.
quick_test() {
  verify -pl backend -am -DforkCount=1 -Dfailsafe.failIfNoSpecifiedTests=false \
    "-Dit.test=${1:-PushIT,RefundsIT,CostsIT,ShiftsIT}"
}

# Sells in Debian's own Firefox and WebKitGTK.
browsers_test() {
  local missing=()
  command -v firefox-esr >/dev/null || missing+=(firefox-esr)
  command -v WebKitWebDriver >/dev/null || missing+=(webkit2gtk-driver)
  command -v xvfb-run >/dev/null || missing+=(xvfb)
  command -v xauth >/dev/null || missing+=(xauth)
  /usr/bin/python3 -c 'import gi; gi.require_version("WebKit2", "4.1")' 2>/dev/null || missing+=(python3-gi gir1.2-webkit2-4.1)
  command -v pgrep >/dev/null || missing+=(procps)
  if ((${#missing[@]} > 0)); then
    command -v apt-get >/dev/null || fail "These tests need Debian's packages, and there is no apt-get: ${missing[*]}."
    apt_install --no-install-recommends "${missing[@]}"
  fi
  build_server
  build_app
  exec npm --prefix pwa run --silent e2e:browsers -- "$@"
}

case ${1:-} in
  test)
    need_tools
    install_packages
    cd "$home"
    [[ ${2:-} != --quick ]] || quick_test "${3:-}"
    [[ ${2:-} != --browsers ]] || browsers_test "${@:3}"
    install_test_tools
    verify "${@:2}"
    ;;
  package)
    need_tools
    install_packages
    cd "$home"
    mvn -B -q -Dquick -DskipTests -DskipNpmInstall package
    exec ls archive/target/flux-*.zip
    ;;
  bench | replay | backtest)
    build_server
    build_tools
    exec java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 "-Dflux.home=$home" \
      -cp "$home/bench/target/classes:$home/backend/target/quarkus-app/lib/main/*" flux.bench.Tools "$@"
    ;;
  start)
    build_server
    build_app
    ;;
  '' | -h | --help)
    printf '%s\n' 'In a checkout there are also: test [--quick | --browsers], package, bench, replay, backtest.' ''
    build_server
    set -- --help
    ;;
  *) build_server ;;
esac

need java 'a JDK, version 17 or newer'
export FLUX_PWA_DIR=${FLUX_PWA_DIR:-$home/pwa/dist}
# Otherwise glibc keeps freed memory in up to eight pools a core.
export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2}
# shellcheck disable=SC2086 # FLUX_JAVA_OPTIONS is a list of options.
exec java "@$home/archive/java.options" ${FLUX_JAVA_OPTIONS:-} "-Dflux.home=$home" -jar "$server" "$@"
