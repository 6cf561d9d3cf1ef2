#!/usr/bin/env bash
# Keeps the history folder on its own branch of the remote "origin".
#   history-branch.sh fetch FOLDER   checks the branch out there, or starts it
#   history-branch.sh push FOLDER    commits the new runs and pushes them
set -euo pipefail
action=${1:-}
folder=${2:?usage: history-branch.sh fetch|push FOLDER}
branch=${EHD_HISTORY_BRANCH:-ehd-history}

# Only "no such branch" starts a new history; any other failure stops here.
remote_has_branch() {
  local status=0
  git ls-remote --exit-code --heads origin "$branch" >/dev/null || status=$?
  ((status == 0 || status == 2)) || exit "$status"
  return "$status"
}

case $action in
fetch)
  if remote_has_branch; then
    git fetch --quiet origin "$branch"
    start=$(git rev-parse FETCH_HEAD)
  else
    start=$(git commit-tree -m "Start the history" "$(git mktree </dev/null)")
  fi
  git worktree add --quiet --detach "$folder" "$start"
  ;;
push)
  cd "$folder"
  git add --all -- . ':!*.partial'
  git diff --cached --quiet || git commit --quiet -m "Add the runs of $(date -u +%F)"
  # Every run is a new file, so another writer's commits always merge.
  for _ in 1 2 3 4 5; do
    if remote_has_branch; then
      git pull --quiet --no-rebase --no-edit --allow-unrelated-histories origin "$branch"
    fi
    git push --quiet origin "HEAD:refs/heads/$branch" && exit 0
  done
  exit 1
  ;;
*)
  echo "usage: history-branch.sh fetch|push FOLDER" >&2
  exit 2
  ;;
esac
