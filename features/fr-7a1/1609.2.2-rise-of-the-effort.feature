@fr-7a1 @article-1609.2.2
Feature: 1609.2.2 Rise of the tractive effort
  In a goods train of 2000 t or more, the hauling machines together gain no more than 30 kN
  of effort in a second, however large or small the gain. The title stops at 2699 t, and
  1609.2.3 carries the rule on to heavier trains. The tonnage is read as the hauled mass.
  A train whose couplings are all reinforced is not concerned.

  The article's table turns the rate into times. Its 17 s for 500 kN are rounded up from
  16.67 s, and it is the rate that is checked.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 2     | locomotive | 90     | 20       | G     | 70            |
      | 25    | wagon      | 80     | 15       | G     | 50            |

  Scenario Outline: Each rise of the table takes its time, and no less
    Given the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | <rise>         | <time> |
    Then it passes article 1609.2.2
    When the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s      |
      | 08:10 | traction | Woippy   | <rise>         | <too short> |
    Then it fails article 1609.2.2

    Examples:
      | rise | time | too short |
      | 30   | 1    | 0.99      |
      | 60   | 2    | 1.99      |
      | 90   | 3    | 2.99      |
      | 120  | 4    | 3.99      |
      | 150  | 5    | 4.99      |
      | 180  | 6    | 5.99      |
      | 210  | 7    | 6.99      |
      | 240  | 8    | 7.99      |
      | 270  | 9    | 8.99      |
      | 300  | 10   | 9.99      |
      | 330  | 11   | 10.99     |
      | 360  | 12   | 11.99     |
      | 390  | 13   | 12.99     |
      | 420  | 14   | 13.99     |
      | 450  | 15   | 14.99     |
      | 480  | 16   | 15.99     |
      | 500  | 17   | 16.66     |

  Scenario Outline: The rate holds for a rise that the table does not list
    Given the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | <rise>         | <time> |
    Then it <verdict> article 1609.2.2
    And it shows <rate> against 30

    Examples:
      | rise | time  | rate  | verdict |
      | 15   | 0.5   | 30    | passes  |
      | 16   | 0.5   | 32    | fails   |
      | 500  | 16.67 | 29.99 | passes  |

  Scenario Outline: The rule begins at 2000 t hauled
    Given vehicle 27 has mass_t "<last>"
    And the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | 200            | 5      |
    Then its hauled mass is <hauled> t
    And it <verdict> article 1609.2.2

    Examples:
      | last   | hauled | verdict    |
      | 79     | 1999   | is outside |
      | 79.001 | 2000   | fails      |
      | 80     | 2000   | fails      |

  Scenario Outline: It does not end at 2699 t
    Given an MA100 train on the FR network, made of:
      | count    | kind       | mass_t | length_m |
      | 2        | locomotive | 90     | 20       |
      | <wagons> | wagon      | 90     | 15       |
      | 1        | wagon      | <last> | 15       |
    And the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | 200            | 5      |
    Then its hauled mass is <hauled> t
    And it fails article 1609.2.2

    Examples:
      | wagons | last | hauled |
      | 29     | 89   | 2699   |
      | 29     | 90   | 2700   |
      | 39     | 90   | 3600   |

  Scenario Outline: Only goods trains with an ordinary coupling are concerned
    Given the train has category "<category>"
    And vehicles 1 to 27 have reinforced_coupling "<reinforced>"
    And the train has these events:
      | time  | event    | location | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | 200            | 5      |
    Then it <verdict> article 1609.2.2

    Examples:
      | category | reinforced | verdict    |
      | MA80     | no         | fails      |
      | MA80     | yes        | is outside |
      | ME100    | no         | is outside |

  Scenario: A heavy train that is started gently is lawful
    Given the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 08:10 | traction | Woippy   | 450       | 450            | 20     |
    Then it passes article 1609.2.2
    And it breaks no must rule

  Scenario: A rise without its time decides nothing
    Given the train has these events:
      | time  | event    | location | effort_rise_kn |
      | 08:10 | traction | Woippy   | 300            |
    Then it is undecided on article 1609.2.2
    And it lacks the column rise_s

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1609.2.2
    And it lacks the column events
