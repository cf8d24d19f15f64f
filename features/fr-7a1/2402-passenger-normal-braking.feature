@fr-7a1 @article-2402
Feature: 2402 Normal braking of a passenger train
  Normal braking takes three things.
  First, the brake works on every vehicle. A train may still leave with an isolated vehicle
  inside it (articles 1802 and 1803), but not with one at its end (1402 and 1802.3).
  Second, the train has the percentage of table 2402.1, 2402.2 or 2402.3. A shortfall is
  reported under the table.
  Third, the main reservoir pipe is fed, unless a defect interrupts it (1806). From 160 km/h
  the electropneumatic control is in service too, failing which article 2703 applies.

  Background:
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t | max_speed_kmh |
      | 1     | locomotive | 100    | 20       | P     | 120           | 200           |
      | 10    | coach      | 50     | 25       | R     | 75            | 200           |

  Scenario Outline: An ordinary <category> is lawful
    Given the train has category "<category>"
    And the train has remarks ""
    Then it passes article 2402, rule every-brake-works
    And it breaks no must rule

    Examples:
      | category |
      | V200     |
      | R200     |
      | V160     |
      | R160     |
      | V140     |
      | V120     |

  Scenario: An isolated coach inside the train is allowed, with its mention
    Given vehicle 5 has brake "isolated"
    And vehicle 5 has vehicle_id "4711"
    And the train has remarks "Voitures n° 4711 : frein isolé"
    Then it is excused from article 2402, rule every-brake-works
    And the exception is article 1803
    And it breaks no must rule

  Scenario Outline: Both ends of the train are braked
    Given vehicle <position> has brake "<brake>"
    Then it fails article 2402, rule every-brake-works
    And it points at vehicles <position>

    Examples:
      | position | brake    |
      | 1        | isolated |
      | 11       | isolated |
      | 11       | pipe     |
      | 11       | none     |

  Scenario: A vehicle with only a through pipe has no place in the train
    Given vehicle 5 has brake "pipe"
    Then it fails article 2402, rule every-brake-works
    And it points at vehicles 5

  Scenario: An unbraked vehicle marked for the tail may follow a braked one
    Given the train has category "V120"
    And vehicle 11 has brake "isolated"
    And vehicle 11 has tail_only "yes"
    And vehicle 11 has occupants "none"
    And vehicle 11 has vehicle_id "4711"
    And the train has remarks "Véhicule n° 4711 « à mettre en queue » acheminé. Voitures n° 4711 : frein isolé"
    Then it is excused from article 2402, rule every-brake-works
    And it breaks no must rule

  Scenario: It may not follow an unbraked one
    Given the train has category "V120"
    And vehicles 10 to 11 have brake "isolated"
    And vehicle 11 has tail_only "yes"
    Then it fails article 2402, rule every-brake-works

  Scenario: A brake whose state is unknown leaves the rule undecided
    Given vehicle 11 has brake ""
    Then it is undecided on article 2402, rule every-brake-works
    And it lacks the column brake

  Scenario Outline: The main reservoir pipe is fed
    Given the train has category "<category>"
    And the train has main_pipe "<pipe>"
    Then it <verdict> article 2402, rule main-pipe-fed

    Examples:
      | category | pipe   | verdict    |
      | V160     | fed    | passes     |
      | V160     | unfed  | fails      |
      | V120     | fed    | passes     |
      | V120     | unfed  | fails      |
      | V120     | absent | is outside |

  Scenario: A V160 whose pipe is interrupted runs without its electropneumatic control
    Given the train has main_pipe "interrupted"
    And the train has remarks "Conduite principale non alimentée"
    Then it is excused from article 2402, rule main-pipe-fed
    And the exception is article 1806
    And it passes article 2703.2
    And it breaks no must rule

  Scenario: An express freight train is outside the article
    Given the train has category "ME120"
    And the train has main_pipe "fed"
    Then it is outside article 2402
