! *APSD: prints the list of files that *LPSD shows.

CALL "UTILITIES::RUN", "Print a directory", PGN + "::MAIN"
END

MAIN:
    CALL "UTILITY_CHOOSE::SEVERAL", "Files", "*", FILES$[ALL], COUNT
    CALL "UTILITY_REPORT::CHOOSE_DEVICE", "LP"
    CALL "UTILITY_SHOW_DIRECTORY::REPORT", FILES$[ALL], COUNT
    EXIT
