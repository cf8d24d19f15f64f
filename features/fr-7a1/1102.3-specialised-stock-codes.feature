@fr-7a1 @article-1102.3
Feature: 1102.3 Codes of specialised stock
  Specialised stock runs under a code, not an index.
  - A push-pull set of specialised coaches with its locomotive is AR and a speed.
  - A self-propelled train has four characters: its power (T diesel, E electric,
    B bimode), two digits for its speed in tens of km/h, and one of C, F, N, P, Q
    and R. That letter tells whether the series obeys type C speed boards, and which
    warning distance it needs.
  - One bimode unit among others is enough to make the whole train a B.
  - A series with bimode members is B throughout, so B is accepted on any unit.
  Left out: which code belongs to which series, since each operator lists that.

  Scenario Outline: The form of a code
    Given a train on the FR network, with no vehicles listed
    And the train has category "<code>"
    Then it <verdict> article 1102.3, rule code-form

    Examples: Push-pull sets
      | code  | verdict |
      | AR200 | passes  |
      | AR160 | passes  |
      | AR140 | passes  |
      | AR120 | passes  |
      | AR    | fails   |

    Examples: Each power and each last letter
      | code | verdict |
      | E32C | passes  |
      | E14F | passes  |
      | E20N | passes  |
      | E14P | passes  |
      | E12Q | passes  |
      | E14R | passes  |
      | T12N | passes  |
      | B16C | passes  |

    Examples: Malformed codes
      | code  | verdict |
      | E16X  | fails   |
      | E16   | fails   |
      | E160C | fails   |
      | T8C   | fails   |

    Examples: Other trains
      | code | verdict    |
      | V160 | is outside |
      | R160 | is outside |
      | TM   | is outside |
      | EVO  | is outside |

  Scenario Outline: The digits give the speed
    Given an <code> train on the FR network, made of:
      | kind          | power    | max_speed_kmh |
      | multiple_unit | electric | 320           |
    Then its highest speed is <speed> km/h

    Examples:
      | code | speed |
      | E10C | 100   |
      | E12C | 120   |
      | E32C | 320   |

  Scenario Outline: The first letter follows the power of the units
    Given an <code> train on the FR network, made of:
      | kind          | power    |
      | multiple_unit | <first>  |
      | multiple_unit | <second> |
    Then it <verdict> article 1102.3, rule code-power

    Examples: Units of one kind
      | code | first    | second   | verdict |
      | T16C | diesel   | diesel   | passes  |
      | E16C | diesel   | diesel   | fails   |
      | E16C | electric | electric | passes  |
      | T16C | electric | electric | fails   |
      | B16C | bimode   | bimode   | passes  |
      | E16C | bimode   | bimode   | fails   |

    Examples: A bimode unit coupled to another kind
      | code | first    | second | verdict |
      | B16C | diesel   | bimode | passes  |
      | T16C | diesel   | bimode | fails   |
      | B16C | electric | bimode | passes  |
      | E16C | electric | bimode | fails   |
      | T16C |          | bimode | fails   |

    Examples: Single-mode members of a series such as the AGC
      | code | first    | second   | verdict |
      | B16C | diesel   | diesel   | passes  |
      | B16C | electric | electric | passes  |

  Scenario: The power of a unit was not recorded
    Given an E16C train on the FR network, made of:
      | kind          | power    |
      | multiple_unit | electric |
      | multiple_unit |          |
    Then it is undecided on article 1102.3, rule code-power
    And it lacks the column power

  Scenario: A diesel locomotive that hauls an electric unit does not change its code
    Given an E16C train on the FR network, made of:
      | kind          | role     | power    |
      | locomotive    | traction | diesel   |
      | multiple_unit | hauled   | electric |
    Then it passes article 1102.3, rule code-power

  Scenario: The code of a push-pull set says nothing of its power
    Given an AR160 train on the FR network, made of:
      | count | kind       | power  |
      | 1     | locomotive | diesel |
      | 5     | coach      |        |
    Then it is outside article 1102.3, rule code-power

  Scenario Outline: An ordinary self-propelled train breaks nothing
    Given an <code> train on the FR network, made of:
      | count   | kind          | power   | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | <units> | multiple_unit | <power> | 160    | 70       | 160           | R     | 240           |
    And the train has remarks ""
    Then it breaks no must rule

    Examples:
      | code | units | power    |
      | T16C | 1     | diesel   |
      | E16C | 2     | electric |
      | B16C | 3     | bimode   |
