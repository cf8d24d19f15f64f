@fr-7a1 @article-1401
Feature: 1401 Braking, general principles
  A train has a continuous brake, so its brake pipe cannot stop short of a vehicle in its
  body. That brake should act on every vehicle; the text says "normalement", so an isolated
  vehicle is a remark here and not a breach. Article 4601 lets a goods train end on a vehicle
  that has no brake pipe.
  A train that has a main reservoir pipe must feed it, and one that has an electropneumatic
  brake control must couple it up. Article 1806 provides for a pipe that a defect interrupts.
  Passenger and express freight trains are braked P (reported under 2401 and 3401.2). Goods
  trains are braked G as a rule, and P is allowed to them by 4401.
  The percentages are in the later fascicules. The stop and drift tables are for goods
  trains, and are open to faster trains only after an incident.
  Left out: approval of the vehicles to SAM F 005, and the duty to work the braking out as
  far as the destination, in each direction of running. Neither is recorded.

  Scenario Outline: The brake should act on every vehicle
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 70            |
      | 15    | wagon      | 60     | 15       | G     | 45            |
    And vehicle <vehicle> has brake "<brake>"
    Then it <verdict> article 1401, rule every-brake-works

    Examples:
      | vehicle | brake    | verdict         |
      | 8       | G        | passes          |
      | 8       | P        | passes          |
      | 8       | isolated | fails           |
      | 8       | pipe     | fails           |
      | 16      | none     | is excused from |
      | 1       | isolated | fails           |

  Scenario: A wagon whose brake was not recorded leaves it open
    Given an MA100 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | G     |
      | 14    | wagon      | G     |
      | 1     | wagon      |       |
    Then it is undecided on article 1401, rule every-brake-works
    And it lacks the column brake

  Scenario: A passenger train answers for an isolated coach under 2402
    Given a V120 train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | P        |
      | 7     | coach      | R        |
      | 1     | coach      | isolated |
    Then it is outside article 1401, rule every-brake-works
    And it fails article 2402, rule every-brake-works

  Scenario: A goods train with one isolated wagon, named on its sheet, is lawful
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | 120           | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | 100           | G     | 45            |
    And vehicle 8 has brake "isolated"
    And vehicle 8 has vehicle_id "338778510012"
    And the train has remarks "Véhicules n° 338778510012 : frein isolé"
    Then it fails article 1401, rule every-brake-works
    And it points at vehicles 8
    And it breaks no must rule

  Scenario Outline: The brake pipe may stop only before the last vehicle
    Given an ME100 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 15    | wagon      | P     |
    And vehicle <vehicle> has brake "<brake>"
    Then it <verdict> article 1401, rule continuous-pipe

    Examples:
      | vehicle | brake    | verdict |
      | 8       | pipe     | passes  |
      | 8       | isolated | passes  |
      | 8       | none     | fails   |
      | 15      | none     | fails   |
      | 16      | none     | passes  |

  Scenario Outline: Goods trains and locomotive trains have their own articles on the pipe
    Given a <category> train on the FR network, made of:
      | count | kind       | role     | brake    |
      | 1     | locomotive | traction | <regime> |
      | 4     | <kind>     | hauled   | <regime> |
    And vehicle 3 has brake "none"
    Then it is outside article 1401, rule continuous-pipe
    And it fails article <article>, rule <rule>

    Examples:
      | category | kind       | regime | article | rule                    |
      | MA100    | wagon      | G      | 4601    | off-pipe-at-tail        |
      | TM       | locomotive | P      | 1809    | damaged-machine-at-tail |

  Scenario: A banker that is not coupled does not interrupt the pipe
    Given an ME100 train on the FR network, made of:
      | count | kind       | role              | brake |
      | 1     | locomotive | traction          | P     |
      | 14    | wagon      | hauled            | P     |
      | 1     | wagon      | hauled            | none  |
      | 1     | locomotive | banking_uncoupled | P     |
    Then it passes article 1401, rule continuous-pipe

  Scenario Outline: A main reservoir pipe is fed
    Given an ME120 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 15    | wagon      | P     |
    And the train has main_pipe "<pipe>"
    Then it <verdict> article 1401, rule main-pipe-fed

    Examples:
      | pipe   | verdict    |
      | fed    | passes     |
      | unfed  | fails      |
      | absent | is outside |

  Scenario: A pipe that a defect interrupts comes under 1806
    Given an ME120 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 15    | wagon      | P     |
    And the train has main_pipe "interrupted"
    And the train has remarks "Conduite principale non alimentée"
    Then it is excused from article 1401, rule main-pipe-fed
    And the exception is article 1806

  Scenario Outline: An electropneumatic control is coupled up, whether or not it then works
    Given an ME120 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 15    | wagon      | P     |
    And the train has ep_brake "<control>"
    Then it <verdict> article 1401, rule ep-connected

    Examples:
      | control      | verdict    |
      | working      | passes     |
      | untested     | passes     |
      | failed       | passes     |
      | disconnected | fails      |
      | absent       | is outside |

  Scenario Outline: A passenger train answers for both under its own fascicule
    Given a V140 train on the FR network, made of:
      | count | kind       | brake |
      | 1     | locomotive | P     |
      | 8     | coach      | R     |
    And the train has <column> "<state>"
    Then it fails article <article>, rule <rule>

    Examples:
      | column    | state        | article | rule          |
      | main_pipe | unfed        | 2402    | main-pipe-fed |
      | ep_brake  | disconnected | 2401    | ep-connected  |

  Scenario Outline: Passenger and express freight trains are braked P
    Given a <category> train on the FR network, made of:
      | count | kind       | brake    |
      | 1     | locomotive | <regime> |
      | 8     | <kind>     | <regime> |
    And the train has train_brake "<regime>"
    Then it <verdict> article <article>, rule passenger-regime

    Examples:
      | category | kind  | regime | verdict | article |
      | V120     | coach | P      | passes  | 2401    |
      | V120     | coach | G      | fails   | 2401    |
      | ME100    | wagon | P      | passes  | 3401.2  |
      | ME100    | wagon | G      | fails   | 3401.2  |

  Scenario Outline: On a stop and drift line, only a goods train leaves its flat rate
    Given an <category> train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake    | braked_mass_t |
      | 1     | locomotive | 100    | 20       | <regime> | 45            |
      | 10    | wagon      | 60     | 15       | <regime> | 27            |
    And the train has:
      | line_braking   | line_fall_permille | line_rise_permille |
      | stop_and_drift | 5                  | 5                  |
    Then its braked percentage is 45
    And it <verdict> article <article>

    Examples:
      | category | regime | verdict | article |
      | MA80     | G      | passes  | 4402.2  |
      | ME100    | P      | fails   | 3402    |
