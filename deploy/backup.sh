#!/bin/sh
# Usage: backup.sh DATA BACKUPS
# Copies the data folder DATA to a new, dated folder in BACKUPS. Only if that worked, it deletes the dated folders there
# that are more than 14 days old.
set -eu
data=${1:?Name the data folder.}
backups=${2:?Name the folder for backups.}

node "$(dirname "$0")/../dist/server/cli/main.js" backup "$backups/$(date +%Y-%m-%d-%H%M%S)" --data "$data"
find "$backups" -mindepth 1 -maxdepth 1 -type d -name '????-??-??-??????' -mtime +13 -exec rm -r {} +
