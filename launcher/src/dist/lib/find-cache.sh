# Sourced by bin/rubric. Chooses the file of the start-up cache. The JVM itself writes that file, checks it and renews it.

# Sets $cache to the cache for this command of this Rubric on this Java, or to nothing if none may be used.
# With it, sets $long_cache to the cache of the second JVM, which a command starts for long work.
# Reads $command, $home, $java_home, $java_version, the script's $flags, and the options that the user has $given.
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

    # A cache holds what its first run loaded, so each command has its own.
    case $command in '' | *[!a-z]*) return 0 ;; esac

    # By content, because not every JVM notices a changed jar. The other jars have their versions in their names.
    key=$({
        printf '%s\n' "$flags" "$home"/lib/*.jar "$home"/lib/truffle/*.jar "$home"/lib/workbench/*.jar
        exec cat "$java_home/release" "$home"/lib/rubric-*.jar "$home"/lib/workbench/rubric-*.jar
    } 2>/dev/null | cksum 2>/dev/null) || return 0
    version=$folder/${key%%[!0-9]*}
    [ -d "$version" ] || make_cache_folder "$version" || return 0
    [ -w "$version" ] || return 0
    cache=$version/$command.jsa
    long_cache=$version/$command-long.jsa
    # A run that stopped early has loaded too little to be worth keeping.
    for file in "$cache" "$long_cache"; do
        [ ! -e "$file.incomplete" ] || rm -f "$file" "$file.incomplete"
    done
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

# Makes the folder for one version's caches, and removes the folders of all but the three latest other versions.
make_cache_folder() {
    mkdir -p "${folder%/*}" && { [ -d "$folder" ] || mkdir -m 700 "$folder"; } || return 1
    ls -t "$folder" | grep -x '[0-9]*' | tail -n +4 | while read -r old; do rm -rf "${folder:?}/$old"; done
    mkdir -p "$1"
} 2>/dev/null
