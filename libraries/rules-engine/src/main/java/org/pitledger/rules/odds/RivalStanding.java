package org.pitledger.rules.odds;

/** How a rival's hand stands to one's own. Of a rival, the rules of a main wager ask no more than this. */
enum RivalStanding {
    UNQUALIFIED_AND_WEAKER,
    UNQUALIFIED_AND_EQUAL,
    UNQUALIFIED_AND_STRONGER,
    WEAKER,
    EQUAL,
    STRONGER
}
