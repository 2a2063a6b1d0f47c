void keep(int value);
void fail(const char *message);
void show(void);
