! *KPSD: prints the listings that *HPSD shows, each from the top of a page.

CALL "UTILITIES::RUN", "List programs", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Programs", "", FILES$[ALL], COUNT
    CALL "UTILITY_REPORT::CHOOSE_DEVICE", "LP"
    CALL "UTILITY_SHOW_PROGRAMS::REPORT", FILES$[ALL], COUNT
    EXIT
