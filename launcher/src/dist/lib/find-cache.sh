# Sourced by bin/rubric. Chooses the JVM's AOT cache, which org.rubric.launcher.jvm makes, and checks it: a JVM that is
# given a damaged one may fail to start.

# Sets $cache to the path, less its ending, of the cache for this Rubric on this Java, or to nothing if none may be used.
# Reads $home, $java_home, $java_version, the script's $flags, and the options that the user has $given.
find_cache() {
    cache=
    case ${RUBRIC_CACHE:-} in
    off) return 0 ;;
    /*) folder=$RUBRIC_CACHE ;;
    ?*) fail "RUBRIC_CACHE is $RUBRIC_CACHE, and must be off or the full path of a folder" ;;
    *)
        case ${XDG_CACHE_HOME:-} in
        /*) folder=$XDG_CACHE_HOME/rubric ;;
        *)
            [ -d "${HOME:-}" ] || return 0
            folder=$HOME/.cache/rubric
            ;;
        esac
        ;;
    esac
    folder=$folder/start-up
    # The JVM would take the cache for a list of files, and refuse to start.
    case $folder in *:*) return 0 ;; esac
    [ "$java_version" -ge 25 ] && options_suit_cache || return 0
    # The cache holds code, so another user's is never run.
    [ ! -e "$folder" ] || [ -O "$folder" ] || return 0

    # By content, for not every JVM notices a changed jar. The other jars have their versions in their names.
    key=$({
        printf '%s\n' "$flags" "$home"/lib/*.jar "$home"/lib/truffle/*.jar
        exec cat "$java_home/release" "$home"/lib/rubric-*.jar
    } 2>/dev/null | cksum 2>/dev/null) || return 0
    cache=$folder/${key%%[!0-9]*}
}

# Only options that are known to be harmless pass. With others, such as a tiny heap, the JVM may not start at all.
options_suit_cache() {
    suit=true
    set -f
    for option in $given; do
        case $option in
        -Djava.io.*) ;;
        -Djava.* | -Djdk.*) suit=false ;;
        -D* | -Xss* | -Xm[sx][1-9][gG] | -Xm[sx][12][0-9][gG] | -Xm[sx][1-9][0-9][0-9][mM] | -Xm[sx][1-9][0-9][0-9][0-9][mM]) ;;
        *) suit=false ;;
        esac
    done
    set +f
    $suit
}

# Whether the cache $1 is the user's own, and as it was made.
is_whole() {
    [ -O "$1.aot" ] && read -r made <"$1.sum" && [ "$(cksum <"$1.aot")" = "$made" ]
} 2>/dev/null
