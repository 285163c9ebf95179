# Sourced by the start scripts. Starting a JVM to ask its version is slow, so this reads each JDK's release file.

fail() {
    printf 'error: %s\n' "$1" >&2
    exit 2
}

# Sets $version to the major version of the Java in folder $1, or to 0.
read_version() {
    version=0
    [ -x "$1/bin/java" ] && [ -r "$1/release" ] || return 0
    while IFS= read -r line || [ -n "$line" ]; do
        case $line in
        JAVA_VERSION=\"[0-9]*)
            version=${line#*\"}
            version=${version%%[!0-9]*}
            break
            ;;
        esac
    done <"$1/release"
}

# Sets $path_home to the folder of the java on the PATH, or to nothing.
find_path_home() {
    path_home=$(command -v java) || return 0
    path_home=$(readlink -f "$path_home" 2>/dev/null) || path_home=
    path_home=${path_home%/bin/java}
}

# Sets $java_home and $java_version: to a JDK 25, which Graal needs, or else to the first that is 17 or later.
# $1 is a program that its bin folder must have.
find_java() {
    java_home=
    if [ -n "${RUBRIC_JAVA_HOME:-}" ]; then
        consider "$RUBRIC_JAVA_HOME" "$1"
        [ -n "$java_home" ] || fail "RUBRIC_JAVA_HOME is $RUBRIC_JAVA_HOME, which is not the folder of a JDK 17 or later"
        return 0
    fi
    find_path_home
    for folder in "${JAVA_HOME:-}" "$path_home" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
        /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/Library/Java/JavaVirtualMachines/*/Contents/Home \
        /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home /usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* "${HOME:-}"/.asdf/installs/java/*; do
        consider "$folder" "$1"
        [ "$version" -ne 25 ] || [ "$java_home" != "$folder" ] || return 0
    done
    [ -n "$java_home" ] ||
        fail "Rubric needs a JDK 17 or later, and found none. Install JDK 25, or set RUBRIC_JAVA_HOME to a JDK's folder."
}

consider() {
    read_version "$1"
    [ "$version" -ge 17 ] && [ -x "$1/bin/$2" ] || return 0
    if [ -z "$java_home" ] || [ "$version" -eq 25 ]; then
        java_home=$1
        java_version=$version
    fi
}
