#include "longhand/app/command_line/command_line.hpp"

int main(int argc, char** argv) { return longhand::run_longhand(argc, argv, LONGHAND_VERSION); }
