#!/usr/bin/env bash
# Written by SimPol. Builds a network in Linux namespaces, installs a plan, sends traffic in
# proportion to the demands, and prints the planned beside the measured load of each link.
#
# All of it happens in network and mount namespaces of its own, which have no way out and end with
# the script. It exits with 0 if every packet arrives and every link is within 3% of its capacity
# of the plan, with 1 if not, and with 2 if it cannot run.
# shellcheck disable=SC2317 # The functions are called by the shell inside the namespaces.
set -euo pipefail
export LC_ALL=C PATH="$PATH:/usr/sbin:/sbin"

usage() {
  echo "Usage: bash lab.sh [--no-tunnels] [--packets N]"
  echo "  --no-tunnels  Leave all traffic to the IGP."
  echo "  --packets N   Send so many packets in all. More give a more exact measure."
}

# The network goes here.

# Says what the kernel lacks.
probe() {
  local lacks=
  try() { "${@:2}" >/dev/null 2>&1 || lacks+=$'\n'"  $1"; }
  try 'IPv6 (CONFIG_IPV6)' test -d /proc/sys/net/ipv6
  try 'veth devices (CONFIG_VETH)' ip link add name probe type veth peer name probe1
  try 'a choice of hash fields (Linux 5.14)' test -e /proc/sys/net/ipv6/fib_multipath_hash_fields
  if [ "$with_tunnels" = yes ] && ip link set dev probe up 2>/dev/null; then
    try 'dummy devices (CONFIG_DUMMY)' ip link add name probe2 type dummy
    try 'SRv6 (CONFIG_IPV6_SEG6_LWTUNNEL)' \
      ip -6 route add fdff::2 encap seg6 mode encap segs fdff::3 dev probe
  fi
  if [ -n "$lacks" ]; then
    echo "error: this kernel lacks$lacks" >&2
    echo "Debian's kernel has all of it. --no-tunnels needs neither SRv6 nor dummy devices." >&2
    exit 2
  fi
  ip link delete dev probe
}

# Makes the namespace of a router, given its number and its place among the routers that split.
#
# Before Linux 6.11 all namespaces share one flow hash, so the flows that went left at one router
# would all go left at the next. Each router therefore hashes the source port with another choice
# of five more fields, and where the kernel can, with a seed of its own.
router() {
  ip netns add "r$1"
  ip netns exec "r$1" sh -e <<END
cd /proc/sys/net
echo 1 >ipv6/conf/default/addr_gen_mode
echo $((16 | ($2 & 15) | ($2 & 16) << 1)) >ipv6/fib_multipath_hash_fields
echo 3 >ipv6/fib_multipath_hash_policy
[ ! -e ipv4/fib_multipath_hash_seed ] || echo $(($1 + 1)) >ipv4/fib_multipath_hash_seed
END
}

# Makes the routers forward. Before they have their devices, this would make them join multicast
# groups there, and the reports of that would count as traffic.
forward() {
  local space
  for space in /run/netns/*; do
    ip netns exec "${space##*/}" sh -c 'echo 1 >/proc/sys/net/ipv6/conf/all/forwarding'
  done
}

# The traffic that one packet stands for. By default a link at its capacity carries 10,000 packets
# or more, as far as 2,000,000 in all allow. Chance then moves a load by less than 1%.
packet_size() {
  { gauges | sed 's/^/gauge /'; demands; } | awk -v packets="$packets" '
    $1 != "gauge" { total += $4 }
    $1 == "gauge" && $4 > 0 && (!least || $3 < least) { least = $3 + 0 }
    END {
      size = least / 10000 > total / 2e6 ? least / 10000 : total / 2e6
      printf "%.17g\n", packets ? total / packets : size
    }'
}

# Sends each packet from a socket of its own, so that it is a flow of its own. This namespace is
# the hosts of all routers: its default route says at which router a packet enters.
send() {
  local source target address count entry=
  while read -r source target address count; do
    if [ "$source" != "$entry" ]; then
      entry=$source
      ip -6 route replace default via fe80::1 dev "r$source"
    fi
    echo "sent r$target $count"
    for (( ; count > 0; count--)); do
      echo >"/dev/udp/$address/9"
    done
  done
}

# The packets that each router has handed to its hosts.
arrivals() {
  tr ':' ' ' </proc/net/dev | awk '$1 ~ /^r[0-9]/ { print "arrived", $1, $3 }'
}

# The packets that each router has sent over each link.
counters() {
  local space
  for space in /run/netns/*; do
    ip netns exec "${space##*/}" cat /proc/net/dev | tr ':' ' ' |
      awk -v router="${space##*/}" '$1 ~ /^e[0-9]/ { print "carried", router $1, $11 }'
  done
}

sum() { awk '{ sum += $3 } END { printf "%d\n", sum }'; }

table() {
  { cat /run/sent; arrivals; counters; gauges | sed 's/^/gauge /'; } | awk -v size="$size" '
    BEGIN { printf "%8s %9s %11s  %s\n", "Planned", "Measured", "Difference", "Link" }
    $1 == "sent" { sent[$2] += $3; total += $3 }
    $1 == "arrived" { delivered += $3 < sent[$2] ? $3 : sent[$2] + 0 }
    $1 == "carried" { carried[$2] = $3 }
    $1 == "gauge" {
      packets = 0
      for (n = split($2, senders, ","); n > 0; n--) packets += carried[senders[n]]
      planned = 100 * $4 / $3
      measured = 100 * packets * size / $3
      off = measured > planned ? measured - planned : planned - measured
      if (off > worst) worst = off
      if (planned > most_planned) most_planned = planned
      if (measured > most_measured) most_measured = measured
      name = $0
      sub(/^[^ ]+ [^ ]+ [^ ]+ [^ ]+ /, "", name)
      remark = (off > 3 ? "  (not as planned)" : "") (measured > 100 ? "  (overloaded)" : "")
      printf "%7.1f%% %8.1f%% %+10.1f%%  %s%s\n", planned, measured, measured - planned, name, remark
    }
    END {
      printf "\nDelivered %d of %d packets.\n", delivered, total
      printf "Congestion: %.1f%% planned, %.1f%% measured.\n", most_planned, most_measured
      printf "Largest difference: %.1f%% of a capacity.\n", worst
      exit (delivered != total || worst > 3)
    }'
}

inside() {
  trap 'echo "error: the lab could not be built or run" >&2; exit 2' ERR
  mount -n -t tmpfs lab /run
  probe
  # Every device has the same address and no ARP, so that links carry nothing but the traffic.
  # shellcheck disable=SC2034 # The network's part uses it.
  quiet='address 02:00:00:00:00:01 arp off multicast off'
  echo 1 >/proc/sys/net/ipv6/conf/default/addr_gen_mode
  echo 255 >/proc/sys/net/ipv6/conf/default/hop_limit
  echo 1024 65535 >/proc/sys/net/ipv4/ip_local_port_range
  ip link set dev lo up
  ip -6 address add fdff::1/128 dev lo nodad
  echo "Building $(title)"
  build
  [ "$with_tunnels" = no ] || tunnels
  size=$(packet_size)
  # Rounding errors are carried over, so that many small demands still add up.
  demands | awk -v size="$size" '
    { due += $4 / size; count = int(due + 0.5); due -= count; if (count) print $1, $2, $3, count }
  ' >/run/flows
  echo "Sending $(awk '{ sum += $4 } END { printf "%d", sum }' /run/flows) packets"
  send </run/flows >/run/sent
  for _ in 1 2 3 4 5; do
    [ "$(arrivals | sum)" -lt "$(sum </run/sent)" ] || break
    sleep 1
  done
  echo
  table || exit 1
}

with_tunnels=yes
packets=0
while [ $# -gt 0 ]; do
  case $1 in
    --no-tunnels) with_tunnels=no ;;
    --packets)
      [[ ${2-} =~ ^[1-9][0-9]{0,8}$ ]] || { usage >&2; exit 2; }
      packets=$2
      shift
      ;;
    --help | -h) usage; exit 0 ;;
    *) usage >&2; exit 2 ;;
  esac
  shift
done

for program in ip unshare mount awk; do
  command -v $program >/dev/null || { echo "error: the lab needs Linux with '$program'" >&2; exit 2; }
done
isolate=(unshare --net --mount)
[ "$(id -u)" = 0 ] || isolate+=(--user --map-root-user)
if ! "${isolate[@]}" bash -c : 2>/dev/null; then
  echo "error: this user may not make network namespaces; run the lab as root" >&2
  exit 2
fi
{
  declare -p with_tunnels packets
  declare -f
  echo 'set -Eeuo pipefail; inside'
} | "${isolate[@]}" bash
