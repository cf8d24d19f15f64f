@be-pc421 @article-2.5.3.1
Feature: 2.5.3.1 Securing in a yard
  Vehicles left in a station or yard with nobody to work their brake are held by something: the
  automatic brake, a parking brake or a scotch. Whether that is enough is for 2.5.3.2 and 2.5.3.3.
  The automatic brake is taken to be applied unless the log says otherwise.

  Background:
    Given a G80 train on the BE network, made of:
      | count | kind       | mass_t | length_m | axles | bogies | brake | braked_mass_t | hand_brake_t |
      | 1     | locomotive | 100    | 20       | 4     | yes    | G     | 70            | 20           |
      | 15    | wagon      | 60     | 15       | 4     | yes    | G     | 45            | 20           |

  Scenario Outline: Something holds the vehicles
    Given the train has these events:
      | time  | event    | location   | place | duration_min | gradient_permille | brake_applied | hand_brakes   | scotches   |
      | 14:05 | stabling | Kinkempois | yard  | 20           | 1                 | <air>         | <hand brakes> | <scotches> |
    Then it <verdict> article 2.5.3.1

    Examples:
      | air | hand brakes | scotches | verdict |
      |     |             |          | passes  |
      | yes |             |          | passes  |
      | no  | 2           |          | passes  |
      | no  |             | 2 3      | passes  |
      | no  |             |          | fails   |

  Scenario Outline: A train under a manned locomotive, or on the line, is not concerned
    Given the train has these events:
      | time  | event    | place   | duration_min | locomotive   | brake_applied |
      | 14:05 | stabling | <place> | 20           | <locomotive> | no            |
    Then it is outside article 2.5.3.1

    Examples:
      | place | locomotive |
      | yard  | supplying  |
      | line  | unattended |

  Scenario: The place is not assumed
    Given the train has these events:
      | time  | event    | location   | duration_min | brake_applied |
      | 14:05 | stabling | Kinkempois | 20           | no            |
    Then it is undecided on article 2.5.3.1
    And it lacks the column place

  Scenario: Without a log nothing is decided
    Then it is undecided on article 2.5.3.1
    And it lacks the column events

  Scenario: An isolated wagon is left on its automatic brake
    Given a G80 train on the BE network, made of:
      | count | kind       | mass_t | length_m | axles | bogies | brake | braked_mass_t | hand_brake_t |
      | 1     | locomotive | 100    | 20       | 4     | yes    | G     | 70            | 20           |
      | 15    | wagon      | 60     | 15       | 4     | yes    | G     | 45            | 20           |
    And vehicle 5 has brake "isolated"
    And the train has these events:
      | event    | place | duration_min | gradient_permille | positions |
      | stabling | yard  | 20           | 5                 | 5         |
    Then it fails article 2.5.3.1

  Scenario Outline: A brake on a vehicle that was taken away holds nothing
    Given a G80 train on the BE network, made of:
      | count | kind       | mass_t | length_m | axles | bogies | brake | braked_mass_t | hand_brake_t |
      | 1     | locomotive | 100    | 20       | 4     | yes    | G     | 70            | 20           |
      | 15    | wagon      | 60     | 15       | 4     | yes    | G     | 45            | 20           |
    And the train has these events:
      | event    | place | duration_min | positions | locomotive   | brake_applied | hand_brakes   |
      | stabling | yard  | 20           | <left>    | <locomotive> | no            | <hand brakes> |
    Then it fails article 2.5.3.1

    Examples:
      | left  | locomotive | hand brakes |
      | 10-16 |            | 2           |
      |       | detached   | 1           |
