package org.pitledger.rules.odds;

/** How an opposing hand compares with one's own. A main wager's rules need no more of it than this. */
enum RivalStanding {
    UNQUALIFIED_AND_WEAKER,
    UNQUALIFIED_AND_EQUAL,
    UNQUALIFIED_AND_STRONGER,
    WEAKER,
    EQUAL,
    STRONGER
}
