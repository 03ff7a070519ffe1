trap 'echo Stopping; exit 0' TERM
trap 'echo Out of cheese >&2; exit 3' USR1
echo "Listening on $SYNAPSE_APP_PORT"
nc -ll -p "$SYNAPSE_APP_PORT" -e /busybox sh /serve.sh &
wait
