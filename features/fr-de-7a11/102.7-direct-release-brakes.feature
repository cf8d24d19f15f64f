@fr-de-7a11 @article-102.7
Feature: 102.7 Brakes without graduated release
  A wagon whose brake cannot be released in steps (a Matrossow or "non FAMAD" brake)
  runs with that brake isolated, in interoperable and border trains alike.

  Background:
    Given an MA100/G100 train on the DE network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | 4     | G     | 80            |
      | 10    | wagon      | 50     | 20       | 4     | G     | 40            |

  Scenario Outline: Such a brake is isolated
    And the train has international "<international>"
    And vehicle 5 has graduated_release "<graduated>"
    And vehicle 5 has brake "<brake>"
    Then it <verdict> article 102.7

    Examples:
      | international | graduated | brake    | verdict    |
      | interoperable | no        | isolated | passes     |
      | interoperable | no        | pipe     | passes     |
      | interoperable | no        | G        | fails      |
      | interoperable | no        | P        | fails      |
      | border        | no        | G        | fails      |
      | interoperable | yes       | G        | is outside |

  Scenario: The state of the brake is not on record
    And the train has international "interoperable"
    And vehicle 5 has graduated_release "no"
    And vehicle 5 has brake ""
    Then it is undecided on article 102.7
    And it lacks the column brake

  Scenario: The isolated wagon counts nothing, and the train is lawful
    And the train has international "interoperable"
    And the train has remarks ""
    And vehicle 5 has graduated_release "no"
    And vehicle 5 has brake "isolated"
    Then its braked mass is 440 t
    And it breaks no must rule
