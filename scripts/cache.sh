# shellcheck shell=bash
# Where tools and build output are kept: outside the checkout, so that a fresh clone reuses them.
# shellcheck disable=SC2034
cache=${MILLWRIGHT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/millwright}
