#!/bin/sh
# One share of a batch for each task of a Slurm job array. See docs/batch-builds.md.
#
#   sbatch --array=1-8 taktline.sbatch JOBS.csv --out DIR [more options of taktline batch]
#
# TAKTLINE names the start script, if it is not on the path. Options of sbatch replace those below.
#SBATCH --job-name=taktline
#SBATCH --cpus-per-task=1
#SBATCH --mem=3G
#SBATCH --output=taktline-%A-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue

# Any other range would give a wrong number of shares. To finish a batch, submit the whole array again.
if [ "${SLURM_ARRAY_TASK_MIN-}" != 1 ] || [ "$SLURM_ARRAY_TASK_MAX" != "$SLURM_ARRAY_TASK_COUNT" ]; then
  echo "taktline.sbatch: submit this with sbatch --array=1-N, for N shares." >&2
  exit 2
fi

exec "${TAKTLINE:-taktline}" batch --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" --resume \
  --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
