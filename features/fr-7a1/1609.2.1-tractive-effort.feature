@fr-7a1 @article-1609.2.1
Feature: 1609.2.1 Tractive effort
  To spare the couplings, the hauling machines of a goods or express freight train together
  pull no harder than 500 kN at the rim. By the opening of 1609.2, a train whose couplings are
  all reinforced is not concerned.

  Left out: how evenly the effort changes, for which the article gives no figure, and the
  instructions that operators must write for their drivers.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 100    | 20       | G     | 60            |
      | 15    | wagon      | 60     | 15       | G     | 36            |

  Scenario Outline: The limit is 500 kN
    Given the train has category "<category>"
    And the train has these events:
      | time  | event    | location | effort_kn |
      | 08:10 | traction | Gevrey   | <effort>  |
    Then it <verdict> article 1609.2.1
    And it shows <effort> against 500

    Examples:
      | category | effort  | verdict |
      | MA100    | 500     | passes  |
      | MA100    | 500.001 | fails   |
      | MA80     | 501     | fails   |
      | ME100    | 500     | passes  |
      | ME120    | 501     | fails   |
      | MV160    | 501     | fails   |

  Scenario: One hard start among three is enough
    Given the train has these events:
      | time  | event    | location | effort_kn |
      | 08:10 | traction | Gevrey   | 420       |
      | 09:25 | traction | Chagny   | 540       |
      | 10:40 | traction | Mâcon    | 500       |
    Then it fails article 1609.2.1
    And it shows 540 against 500

  Scenario Outline: One ordinary coupling brings the train under the rule
    Given vehicles 1 to 16 have reinforced_coupling "yes"
    And vehicle 16 has reinforced_coupling "<last>"
    And the train has these events:
      | time  | event    | location | effort_kn |
      | 08:10 | traction | Gevrey   | 600       |
    Then it <verdict> article 1609.2.1

    Examples:
      | last | verdict    |
      | yes  | is outside |
      | no   | fails      |

  Scenario: A passenger train is not concerned
    Given a V160 train on the FR network, made of:
      | count | kind       | mass_t | length_m |
      | 2     | locomotive | 90     | 18       |
      | 14    | coach      | 50     | 26       |
    And the train has these events:
      | time  | event    | location | effort_kn |
      | 08:10 | traction | Dijon    | 600       |
    Then it is outside article 1609.2.1

  Scenario: An ordinary start is lawful
    Given the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 08:10 | traction | Gevrey   | 250       | 250            | 12     |
    Then it passes article 1609.2.1
    And it breaks no must rule

  Scenario: An effort that was not recorded is not assumed
    Given the train has these events:
      | time  | event    | location |
      | 08:10 | traction | Gevrey   |
    Then it is undecided on article 1609.2.1
    And it lacks the column effort_kn

  Scenario: The log has nothing on this train
    Given the train has no events
    Then it is outside article 1609.2.1

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1609.2.1
    And it lacks the column events
