@fr-7a1 @article-1202.1
Feature: 1202.1 Air suspension
  Air suspension needs its air: the main reservoir pipe must be fed from the machine
  as far as the vehicles that have it. Where a brake sheet is due, it counts them with
  the mention "n ... véhicules à suspension pneumatique".
  A train whose pipe is interrupted or absent is excused here. The speed and the mentions
  that follow are checked under 1806 and 1807.

  Background:
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | 160           | P     | 100           |
      | 8     | coach      | 50     | 26       | 160           | R     | 75            |

  Scenario Outline: The pipe is fed
    Given vehicles 2 to 4 have air_suspension "working"
    And the train has main_pipe "<pipe>"
    And the train has remarks "3 véhicules à suspension pneumatique"
    Then it <verdict> article 1202.1, rule suspension-fed

    Examples:
      | pipe  | verdict |
      | fed   | passes  |
      | unfed | fails   |

  Scenario Outline: The pipe of specialised stock is fed too
    Given an AR160 train on the FR network, made of:
      | count | kind       | air_suspension |
      | 1     | locomotive | none           |
      | 3     | coach      | working        |
    And the train has main_pipe "<pipe>"
    And the train has remarks ""
    Then it <verdict> article 1202.1, rule suspension-fed

    Examples:
      | pipe  | verdict |
      | fed   | passes  |
      | unfed | fails   |

  Scenario Outline: With no air, the train may run at the speed of 1807
    Given vehicles 2 to 4 have air_suspension "working"
    And the train has:
      | main_pipe | speed_kmh |
      | <pipe>    | 80        |
    And the train has remarks "3 véhicules à suspension pneumatique. Conduite principale non alimentée. Ne pas dépasser la vitesse des V120 avec maximum de 80 km/h : suspension pneumatique non en service."
    Then it is excused from article 1202.1, rule suspension-fed
    And the exception is article <exception>
    And it passes article 1807

    Examples:
      | pipe        | exception |
      | absent      | 1807      |
      | interrupted | 1806      |

  Scenario Outline: With no air, a train at full speed is reported under 1807
    Given vehicles 2 to 4 have air_suspension "working"
    And the train has main_pipe "<pipe>"
    And the train has remarks "3 véhicules à suspension pneumatique"
    Then it is excused from article 1202.1, rule suspension-fed
    And it fails article 1807

    Examples:
      | pipe        |
      | absent      |
      | interrupted |

  Scenario Outline: The sheet gives the right number
    Given vehicles 2 to 4 have air_suspension "working"
    And the train has remarks "<remarks>"
    Then it <verdict> article 1202.1, rule suspension-mention

    Examples:
      | remarks                               | verdict |
      | 3 véhicules à suspension pneumatique  | passes  |
      | 3 VEHICULES A SUSPENSION PNEUMATIQUE  | passes  |
      | 2 véhicules à suspension pneumatique  | fails   |
      | Véhicules à suspension pneumatique    | fails   |
      | 13 véhicules à suspension pneumatique | fails   |

  Scenario: One vehicle may be written in the singular
    Given vehicle 2 has air_suspension "working"
    And the train has remarks "1 véhicule à suspension pneumatique"
    Then it passes article 1202.1, rule suspension-mention

  Scenario: Nothing was written
    Given vehicles 2 to 4 have air_suspension "working"
    And the train has remarks ""
    Then it fails article 1202.1, rule suspension-mention
    And the wording due is "3 véhicules à suspension pneumatique"

  Scenario: The remarks were not recorded
    Given vehicles 2 to 4 have air_suspension "working"
    Then it is undecided on article 1202.1, rule suspension-mention
    And it lacks the column remarks

  Scenario: A train that needs no sheet owes no mention
    Given an AR160 train on the FR network, made of:
      | count | kind       | air_suspension |
      | 1     | locomotive | none           |
      | 6     | coach      | working        |
    And the train has remarks ""
    Then it is outside article 1202.1, rule suspension-mention

  Scenario: No vehicle has air suspension
    Then it is outside article 1202.1, rule suspension-fed
    And it is outside article 1202.1, rule suspension-mention

  Scenario: An ordinary train with the mention breaks nothing
    Given vehicles 2 to 9 have air_suspension "working"
    And the train has remarks "8 véhicules à suspension pneumatique"
    Then it breaks no must rule
