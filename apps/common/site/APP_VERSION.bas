! The version of the suite's files.

! Also leaves the steps in the link APP_MIGRATION.
! Out: VERSION, that of these programs.
LATEST:
    ENTER VERSION
    CLEAR LINK %APP_MIGRATION
    CALL "APP_MIGRATIONS"
    CALL "::LAST_LISTED", VERSION
    EXIT

! Every session starts with this, which upgrades the files if they are behind.
REQUIRE:
    CALL "::LATEST", LATEST
    IF MISSING(%APP_SETTING, "VERSION") THEN
        REFUSE "This folder has no books. Go to the folder that has the site's IPLINPUT, or make a site with furlong init."
    FI
    VERSION = NUM(%APP_SETTING.VALUE)
    IF VERSION > LATEST THEN REFUSE "These books were last used with a later furlong. Upgrade this one."
    IF VERSION < LATEST THEN CALL "APP_UPGRADE"
    EXIT

! A step that converts a file to today's format and link.
! In: LINK$; RENAMES$, such as "OLD=NEW,OLD=NEW", or empty; ALLOWS_LOSS, 1 if values or sorts are meant to be dropped.
ADD_RESTRUCTURE:
    ENTER LINK$, RENAMES$, ALLOWS_LOSS
    %APP_MIGRATION.LINK = LINK$
    %APP_MIGRATION.RENAMES = RENAMES$
    %APP_MIGRATION.ALLOWS_LOSS = ALLOWS_LOSS
    GOTO ADD_STEP

! A step that changes records. It is called in a transaction, with no session, and with every file in today's format.
! In: PROCEDURE$.
ADD_PROCEDURE:
    ENTER PROCEDURE$
    %APP_MIGRATION.PROCEDURE = PROCEDURE$
ADD_STEP:
    CALL "::LAST_LISTED", VERSION
    %APP_MIGRATION.VERSION = VERSION + 1
    WRITE LINK %APP_MIGRATION
    EXIT

LAST_LISTED:
    ENTER VERSION
    SCAN %APP_MIGRATION, OPT="REVERSE"
    IF MORE(%APP_MIGRATION) THEN VERSION = %APP_MIGRATION.VERSION ELSE VERSION = 1
    EXIT
