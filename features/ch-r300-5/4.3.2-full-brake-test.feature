@ch-r300-5 @article-4.3.2
Feature: 4.3.2 Full brake test
  Every brake but those of the leading machines is tested:

  - on a newly formed train, which includes one made of parts that did not connect directly within 2 hours;
  - after more than 12 hours parked;
  - each day, on a train that runs unchanged for several days;
  - after unexpectedly poor braking, or when an earlier test is in doubt;
  - on putting several coupled powered units into service.

  Fixed plant or another machine may supply the air. A partial test then follows once the leading
  machine is on, and 4.3.3 judges it. Which vehicles were looked at is left out.

  Background:
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t | holding_kn |
      | 1     | locomotive | 80     | 19       | 4     | P     | 80            | 50         |
      | 4     | wagon      | 80     | 15       | 4     | P     | 64            | 30         |

  Scenario Outline: These occasions need a full test
    Given the train has these events:
      | time  | event      | location | cause   | test   |
      | 05:50 | brake_test | Olten    | <cause> | <test> |
    Then it <verdict> article 4.3.2

    Examples:
      | cause         | test       | verdict    |
      | formed        | full       | passes     |
      | formed        | partial    | fails      |
      | formed        | simplified | fails      |
      | formed        | none       | fails      |
      | daily         | full       | passes     |
      | daily         | partial    | fails      |
      | doubt         | full       | passes     |
      | doubt         | partial    | fails      |
      | units_coupled | full       | passes     |
      | units_coupled | partial    | fails      |
      | changed       | partial    | is outside |
      | cab_change    | simplified | is outside |

  Scenario Outline: So does a stay of more than 12 hours, whatever else happened
    Given the train has these events:
      | time  | event      | location | cause   | parked_min | test   |
      | 05:50 | brake_test | Olten    | <cause> | <minutes>  | <test> |
    Then it <verdict> article 4.3.2

    Examples:
      | cause    | minutes | test       | verdict    |
      | parked   | 720     | partial    | is outside |
      | parked   | 721     | partial    | fails      |
      | parked   | 721     | full       | passes     |
      | reversed | 721     | partial    | fails      |
      | formed   | 30      | simplified | fails      |

  Scenario Outline: What the log leaves out is not assumed
    Given the train has these events:
      | time  | event      | location | cause   | test   |
      | 05:50 | brake_test | Olten    | <cause> | <test> |
    Then it is undecided on article 4.3.2
    And it lacks the column <column>

    Examples:
      | cause  | test    | column     |
      | parked | partial | parked_min |
      | formed |         | test       |
      |        | partial | cause      |

  Scenario: Without a log nothing is decided
    Then it is undecided on article 4.3.2
    And it lacks the column events
