@fr-7a1 @article-1102.2
Feature: 1102.2 Composition indexes
  A train of ordinary stock runs under an index, which sets its make-up, its braking
  and its speed.
  - Passenger: V200, V160, V140, V120, with R for V on a push-pull train.
  - Express freight: MVGV, MV160, ME140, ME120, ME100.
  - Goods: MA100, MA90, MA80.
  The list is closed. The only other French categories are the codes of 1102.3 and
  1102.4. MGV and MGVV, which later articles print, are read as MVGV.

  Scenario Outline: Each index is known, and gives the train its speed
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | lgv_mark | brake   | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 200           | LGV200   | <brake> | 130           |
      | 6     | <kind>     | 40     | 25       | 200           | <mark>   | <brake> | 60            |
    Then it passes article 1102.2
    And its highest speed is <speed> km/h

    Examples:
      | category | kind  | mark   | brake | speed |
      | V200     | coach |        | R     | 200   |
      | V160     | coach |        | R     | 160   |
      | V140     | coach |        | R     | 140   |
      | V120     | coach |        | R     | 120   |
      | R200     | coach |        | R     | 200   |
      | R160     | coach |        | R     | 160   |
      | R140     | coach |        | R     | 140   |
      | R120     | coach |        | R     | 120   |
      | MVGV     | wagon | LGV200 | R     | 200   |
      | MGV      | wagon | LGV200 | R     | 200   |
      | MGVV     | wagon | LGV200 | R     | 200   |
      | MV160    | wagon |        | R     | 160   |
      | ME140    | wagon |        | P     | 140   |
      | ME120    | wagon |        | P     | 120   |
      | ME100    | wagon |        | P     | 100   |
      | MA100    | wagon |        | G     | 100   |
      | MA90     | wagon |        | G     | 90    |
      | MA80     | wagon |        | G     | 80    |

  Scenario Outline: Letters and speeds combine only as listed
    Given a train on the FR network, with no vehicles listed
    And the train has category "<category>"
    Then it <verdict> article 1102.2

    Examples: Not French categories
      | category | verdict |
      | V100     | fails   |
      | V180     | fails   |
      | R100     | fails   |
      | MV200    | fails   |
      | MV140    | fails   |
      | ME160    | fails   |
      | ME90     | fails   |
      | MA120    | fails   |
      | MA70     | fails   |
      | G100     | fails   |

    Examples: The codes of 1102.3 and 1102.4
      | category | verdict    |
      | AR160    | is outside |
      | E16C     | is outside |
      | HLP      | is outside |
      | TM       | is outside |
      | EVO      | is outside |

  Scenario Outline: A restriction names a known category too
    Given an MA100 train on the FR network, with no vehicles listed
    And the train has restricted_to "<restriction>"
    Then it <verdict> article 1102.2

    Examples:
      | restriction | verdict |
      | MA80        | passes  |
      | MA70        | fails   |

  Scenario: No category was recorded
    Given a train on the FR network, made of:
      | count | kind       |
      | 1     | locomotive |
      | 10    | wagon      |
    Then it is undecided on article 1102.2
    And it lacks the column category
