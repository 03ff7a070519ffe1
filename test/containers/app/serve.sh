# Answers one HTTP request on standard input. A file called /dev/shm/sick makes it unhealthy.
read -r _ target _
while read -r name value && [ ${#name} -gt 1 ]; do
  [ "$name" = Sec-WebSocket-Key: ] && key=${value%?}
  [ "$name" = Cookie: ] && cookie=${value%?}
done

answer() {
  printf 'HTTP/1.0 %s\r\nContent-Type: %s\r\nX-Frame-Options: DENY\r\n' "$1" "${2:-text/plain}"
  printf "Content-Security-Policy: frame-ancestors 'self'\r\nSet-Cookie: visited=yes\r\n\r\n"
}

case $target in
/health) if [ -e /dev/shm/sick ]; then answer '503 Sick'; else answer '200 OK'; fi ;;
/cookie) answer '200 OK' && printf %s "$cookie" ;;
/worker.js) answer '200 OK' text/javascript ;;
/socket)
  accept=$(printf '%s258EAFA5-E914-47DA-95CA-C5AB0DC85B11' "$key" | sha1sum | cut -c-40 | xxd -r -p | base64)
  printf 'HTTP/1.1 101 OK\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: %s\r\n\r\n' "$accept"
  printf '\201\005Hello'
  read -r _
  ;;
*) answer '200 OK' text/html && cat /page.html ;;
esac
