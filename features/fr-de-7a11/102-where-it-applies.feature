@fr-de-7a11 @article-102
Feature: 102 Where the rulebook applies
  The rulebook governs international freight trains anywhere in Germany, and in France
  only on lines with flat-rate braking. A French leg that takes a stop-and-drift line
  falls to the national rules, in either direction.

  The article has no verdict of its own. What partner railways must tell each other
  about the German percentage and the French route is not checked.

  Scenario Outline: The network and the braking of the line decide
    Given a train on the <network> network, made of:
      | count | kind       | mass_t |
      | 1     | locomotive | 100    |
      | 10    | wagon      | 50     |
    And the train has category "MA100/G100"
    And the train has:
      | international   | line_braking |
      | <international> | <line>       |
    Then the rulebook <covers> it

    Examples:
      | network | international | line           | covers         |
      | FR      | interoperable | flat_rate      | covers         |
      | FR      | interoperable |                | covers         |
      | FR      | interoperable | stop_and_drift | does not cover |
      | FR      | border        | stop_and_drift | does not cover |
      | DE      | interoperable |                | covers         |
      | DE      | border        | stop_and_drift | covers         |
      | DE      | domestic      |                | does not cover |
      | BE      | interoperable |                | does not cover |
      | CH      | border        |                | does not cover |

  Scenario Outline: The braking rules bind on both sides of the border
    Given an MA100/G100 train on the <network> network, made of:
      | count | kind       | mass_t | brake | braked_mass_t |
      | 1     | locomotive | 100    | G     | 60            |
      | 10    | wagon      | 90     | G     | 50            |
    And the train has international "interoperable"
    And the train has de_required_pct "60"
    Then it fails article 203, rule braked-percentage
    And it shows 56 against 57
    And it fails article 202, rule german-percentage
    And it shows 56 against 60

    Examples:
      | network |
      | FR      |
      | DE      |
