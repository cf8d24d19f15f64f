@fr-7a1 @article-1611.1
Feature: 1611.1 Driving trains longer than 750 m
  A goods or express freight train of more than 750 m is driven within both limits of 1609.2,
  even if it is light: 500 kN at the rim, and a rise of 30 kN a second. The article speaks of
  all such trains, so reinforced couplings do not free them.

  A train that 1609.2.1 or 1609.2.2 binds in its own right is reported there, and not again here.

  Background:
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | brake | braked_mass_t |
      | 1     | locomotive | 90     | 20       | G     | 70            |
      | 37    | wagon      | 40     | 20       | G     | 28            |

  Scenario Outline: A train of 760 m and 1480 t gains no more than 30 kN a second
    Given the train has category "<category>"
    And the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 21:30 | traction | Valenton | 400       | <rise>         | 10     |
    Then it <verdict> article 1611.1, rule effort-rate
    And it is outside article 1609.2.2

    Examples:
      | category | rise    | verdict |
      | MA100    | 300     | passes  |
      | MA100    | 300.001 | fails   |
      | ME100    | 300     | passes  |
      | ME100    | 300.001 | fails   |

  Scenario Outline: With reinforced couplings it still keeps within 500 kN
    Given vehicles 1 to 38 have reinforced_coupling "yes"
    And the train has these events:
      | time  | event    | location | effort_kn |
      | 21:30 | traction | Valenton | <effort>  |
    Then it <verdict> article 1611.1, rule maximum-effort
    And it shows <effort> against 500

    Examples:
      | effort  | verdict |
      | 500     | passes  |
      | 500.001 | fails   |

  Scenario Outline: The article begins above 750 m
    Given vehicles 1 to 38 have reinforced_coupling "yes"
    And vehicle 38 has length_m "<last>"
    And the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 21:30 | traction | Valenton | 600       | 400            | 10     |
    Then its length is <length> m
    And it <verdict> article 1611.1, rule maximum-effort
    And it <verdict> article 1611.1, rule effort-rate

    Examples:
      | last   | length | verdict    |
      | 10     | 750    | is outside |
      | 10.001 | 751    | fails      |

  Scenario: A long train that is also heavy is reported once, under 1609.2
    Given vehicles 2 to 38 have mass_t "60"
    And the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 21:30 | traction | Valenton | 600       | 400            | 10     |
    Then it fails article 1609.2.1
    And it fails article 1609.2.2
    And it is outside article 1611.1

  Scenario: An express freight train is reported here even when it is heavy
    Given the train has category "ME100"
    And vehicles 2 to 38 have mass_t "60"
    And the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 21:30 | traction | Valenton | 400       | 400            | 10     |
    Then it fails article 1611.1, rule effort-rate
    And it shows 40 against 30

  Scenario: The length is not assumed
    Given vehicle 38 has length_m ""
    And the train has these events:
      | time  | event    | location | effort_kn | effort_rise_kn | rise_s |
      | 21:30 | traction | Valenton | 400       | 400            | 10     |
    Then it is undecided on article 1611.1
    And it lacks the column length_m

  Scenario: Without a log nothing is decided
    Then it is undecided on article 1611.1
    And it lacks the column events
