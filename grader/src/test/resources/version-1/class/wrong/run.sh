grep -o "[0-9]" "$1" | tr 8 9
