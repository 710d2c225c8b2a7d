{ a = b + c; } Eof
