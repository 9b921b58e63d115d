// Catch2 version 2 has no library, so its main() is compiled here.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
