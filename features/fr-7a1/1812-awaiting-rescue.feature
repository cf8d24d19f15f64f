@fr-7a1 @article-1812
Feature: 1812 Securing a train that awaits rescue
  A driver who has too little braking to go on, and calls for a rescue machine, secures the
  train. The measures are those of another text, AC A-B 7a n°4, and are read as in 1810.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 60            |
      | 15    | wagon      | 60     | 15       | G     | 36            |

  Scenario Outline: The train is secured while it waits
    Given the train has these events:
      | time  | event    | location | place | cause         | duration_min | hand_brakes   | scotches   | secured   |
      | 14:05 | stabling | km 212   | line  | brake_failure | 5            | <hand brakes> | <scotches> | <secured> |
    Then it <verdict> article 1812, rule secured

    Examples:
      | hand brakes | scotches | secured | verdict |
      | 12 13       |          | yes     | passes  |
      | 12 13       |          | no      | fails   |
      |             |          | yes     | passes  |
      |             |          |         | fails   |

  Scenario: A train that is secured after the call is lawful
    Given the train has these events:
      | time  | event          | location | positions | conditions  | gradient_permille | rescue_called | sheet_amended | place | cause         | hand_brakes | secured |
      | 14:05 | brake_incident | km 212   | 3-16      | pipe_broken | 10                | yes           | yes           |       |               |             |         |
      | 14:20 | stabling       | km 212   |           |             | 10                |               |               | line  | brake_failure | 1-6         | yes     |
    Then it passes article 1812
    And it breaks no must rule

  Scenario: A train that stands for another reason is not concerned
    Given the train has these events:
      | time  | event    | location | place | cause | duration_min |
      | 14:05 | stabling | Sibelin  | yard  | other | 240          |
    Then it is outside article 1812

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1812
    And it lacks the column events

  Scenario: A train is left unsecured after a call for rescue
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 70            |
      | 15    | wagon      | 60     | 15       | 4     | G     | 42            |
    And the train has these events:
      | time  | event          | positions | rescue_called | place | duration_min | secured |
      | 14:05 | brake_incident | 3-16      | yes           |       |              |         |
      | 14:20 | stabling       |           |               | line  | 90           | no      |
    Then it fails article 1812

  Scenario Outline: A stay without a cause is taken not to be for want of braking
    Given an MA100 train on the FR network, with no vehicles listed
    And the train has these events:
      | event    | place | cause   |
      | stabling | line  | <cause> |
    Then it <relies> on the default of cause

    Examples:
      | cause         | relies        |
      |               | relies        |
      | brake_failure | does not rely |
