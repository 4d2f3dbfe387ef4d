# Reads PIT's mutations.csv: lists the mutants that lived, then the score. Fails below 95%.
{ total++ }
$6 ~ /^(KILLED|TIMED_OUT|MEMORY_ERROR)$/ { killed++; next }
{ sub(/.*\./, "", $3); print tolower($6) ": " $1 ":" $5 " " $4 " " $3 }
END {
  if (total == 0) { print "PIT made no mutants"; exit 1 }
  score = int(100 * killed / total)
  print killed " of " total " mutants killed"
  print "mutation score: " score "%"
  exit score < 95
}
