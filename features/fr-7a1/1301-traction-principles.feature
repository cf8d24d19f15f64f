@fr-7a1 @article-1301
Feature: 1301 Traction, general principles
  I. Self-propelled and push-pull trains apart, the working machines are at the head,
     and as a rule there are at most two. The route's documents may allow more there,
     one or two in the body, or one or two bankers at the tail (1303). Two bankers stand
     together and are joined, so that either both are coupled to the train or neither is. An
     évolution may have a vehicle ahead of its machine (6102).
  II. Hauled machines normally follow the working ones: see 1202.2, 2304, 3204, 4203.
  III. Outside a rescue or a diversion, a train has at most six powered units, unless
     it is nothing but machines, and a push-pull train hauls none. By exception, a
     damaged one may run at the tail of an empty push-pull set. The six are read as
     including the machines at the head, but not the bankers.
  IV. The couplings must bear the load, however many machines pull: see 1608.
  Steep lines may have their own limits of hauled mass: see 1607.
  Double heading is reported under 2301, 3301 or 4301 where one of them applies.
  Left out: whether an idle machine was prepared for hauling.

  Scenario Outline: A working machine leads
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     |
      | <ahead>  | <kind>     | hauled   |
      | 1        | locomotive | traction |
      | <behind> | <kind>     | hauled   |
    Then it <verdict> article 1301, rule traction-leads

    Examples:
      | category | kind       | ahead | behind | verdict    |
      | MA100    | wagon      | 0     | 10     | passes     |
      | MA100    | wagon      | 1     | 9      | fails      |
      | V160     | coach      | 6     | 0      | fails      |
      | TM       | locomotive | 1     | 2      | fails      |
      | R160     | coach      | 6     | 0      | is outside |
      | AR160    | coach      | 6     | 0      | is outside |
      | EVO      | wagon      | 1     | 9      | is outside |

  Scenario: A railcar's trailer may lead
    Given a T14C train on the FR network, made of:
      | kind          | role     | stock           |
      | coach         | hauled   | railcar_trailer |
      | multiple_unit | traction |                 |
    Then it is outside article 1301, rule traction-leads

  Scenario Outline: At most two machines work at the head
    Given an <category> train on the FR network, made of:
      | count     | kind      | role     |
      | <working> | <machine> | traction |
      | <hauled>  | <kind>    | hauled   |
    And the train has line_derogation "<allowed>"
    Then it <verdict> article 1301, rule working-at-head

    Examples:
      | category | working | machine       | hauled | kind  | allowed | verdict         |
      | EVO      | 2       | locomotive    | 10     | wagon | no      | passes          |
      | EVO      | 3       | locomotive    | 10     | wagon | no      | fails           |
      | EVO      | 3       | locomotive    | 10     | wagon | yes     | is excused from |
      | E16C     | 3       | multiple_unit | 0      | coach | no      | is outside      |
      | MA100    | 3       | locomotive    | 10     | wagon | no      | is outside      |

  Scenario Outline: The same holds at the head of a locomotive train
    Given a TM train on the FR network, made of:
      | count     | kind       | role     |
      | <working> | locomotive | traction |
      | 1         | locomotive | hauled   |
    And the train has line_derogation "no"
    Then it <verdict> article 1301, rule working-at-head

    Examples:
      | working | verdict |
      | 2       | passes  |
      | 3       | fails   |

  Scenario: Three machines on a goods train are reported under 4301
    Given an MA100 train on the FR network, made of:
      | count | kind       |
      | 3     | locomotive |
      | 10    | wagon      |
    And the train has line_derogation "no"
    Then it fails article 4301, rule working-machines

  Scenario Outline: One or two machines work in the body, where the route allows it
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     |
      | 1         | locomotive | traction |
      | 10        | wagon      | hauled   |
      | <in body> | locomotive | traction |
      | 10        | wagon      | hauled   |
    And the train has line_derogation "<allowed>"
    Then it <verdict> article 1301, rule working-in-body

    Examples:
      | in body | allowed | verdict    |
      | 1       | yes     | passes     |
      | 2       | yes     | passes     |
      | 3       | yes     | fails      |
      | 3       |         | fails      |
      | 1       | no      | fails      |
      | 0       | no      | is outside |

  Scenario: A machine in the body, and nothing says what the route allows
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 10    | wagon      | hauled   |
      | 1     | locomotive | traction |
      | 10    | wagon      | hauled   |
    Then it is undecided on article 1301, rule working-in-body
    And it lacks the column line_derogation

  Scenario: The machine that propels a push-pull train is not in its body
    Given an R160 train on the FR network, made of:
      | count | kind       | role     |
      | 6     | coach      | hauled   |
      | 1     | locomotive | traction |
    And the train has line_derogation "no"
    Then it is outside article 1301, rule working-in-body

  Scenario: The machine behind an évolution's leading vehicle is not in its body
    Given an EVO train on the FR network, made of:
      | count | kind       | role     |
      | 1     | wagon      | hauled   |
      | 1     | locomotive | traction |
      | 5     | wagon      | hauled   |
    And the train has line_derogation "no"
    Then it is outside article 1301, rule working-in-body

  Scenario Outline: One or two bankers stand together at the tail
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     |
      | 1         | locomotive | traction |
      | 15        | wagon      | hauled   |
      | <bankers> | locomotive | <role>   |
      | <behind>  | wagon      | hauled   |
    Then it <number> article 1301, rule bankers
    And it <place> article 1301, rule bankers-at-tail

    Examples:
      | bankers | role              | behind | number     | place      |
      | 1       | banking           | 0      | passes     | passes     |
      | 2       | banking           | 0      | passes     | passes     |
      | 3       | banking           | 0      | fails      | passes     |
      | 2       | banking_uncoupled | 0      | passes     | passes     |
      | 3       | banking_uncoupled | 0      | fails      | passes     |
      | 1       | banking           | 1      | passes     | fails      |
      | 0       | banking           | 0      | is outside | is outside |

  Scenario: A wagon stands between two bankers
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 15    | wagon      | hauled   |
      | 1     | locomotive | banking  |
      | 1     | wagon      | hauled   |
      | 1     | locomotive | banking  |
    Then it fails article 1301, rule bankers-at-tail

  Scenario Outline: Two bankers are both coupled to the train, or neither is
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 15    | wagon      | hauled   |
      | 1     | locomotive | <first>  |
      | 1     | locomotive | <second> |
    And the train has line_banking "either"
    Then it <verdict> article 1301, rule bankers-at-tail

    Examples:
      | first             | second            | verdict |
      | banking           | banking           | passes  |
      | banking_uncoupled | banking_uncoupled | passes  |
      | banking           | banking_uncoupled | fails   |

  Scenario Outline: At most six powered units
    Given an MA100 train on the FR network, made of:
      | count     | kind       | role     |
      | 1         | locomotive | traction |
      | <at head> | locomotive | hauled   |
      | 5         | wagon      | hauled   |
      | <in body> | locomotive | hauled   |
      | 5         | wagon      | hauled   |
    Then it <verdict> article 1301, rule powered-units

    Examples:
      | at head | in body | verdict |
      | 3       | 2       | passes  |
      | 3       | 3       | fails   |
      | 0       | 7       | fails   |

  Scenario: Too many machines, all at the head of a goods train, are reported under 4203
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 6     | locomotive | hauled   |
      | 10    | wagon      | hauled   |
    Then it is outside article 1301, rule powered-units
    And it fails article 4203, rule machines-at-head

  Scenario: A banker is not one of the six
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 3     | locomotive | hauled   |
      | 5     | wagon      | hauled   |
      | 2     | locomotive | traction |
      | 5     | wagon      | hauled   |
      | 1     | locomotive | banking  |
    Then it passes article 1301, rule powered-units

  Scenario Outline: A rescue or a diversion lifts both limits of paragraph III
    Given an <category> train on the FR network, made of:
      | count    | kind       | role     |
      | 1        | locomotive | traction |
      | <hauled> | locomotive | hauled   |
      | 6        | <kind>     | hauled   |
    And the train has <case> "yes"
    Then it is excused from article 1301, rule <rule>
    And the exception is article 1301

    Examples:
      | category | hauled | kind  | case     | rule                        |
      | EVO      | 7      | wagon | rescue   | powered-units               |
      | EVO      | 7      | wagon | diverted | powered-units               |
      | AR160    | 1      | coach | rescue   | no-hauled-unit-in-push-pull |
      | AR160    | 1      | coach | diverted | no-hauled-unit-in-push-pull |

  Scenario: A locomotive train has its own limit
    Given a TM train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 9     | locomotive | hauled   |
    Then it is outside article 1301, rule powered-units

  Scenario Outline: A push-pull train hauls no powered unit, except at the tail of empty stock
    Given an AR160 train on the FR network, made of:
      | count     | kind       | role     | occupants   |
      | 1         | locomotive | traction |             |
      | <at head> | locomotive | hauled   |             |
      | 6         | coach      | hauled   | <occupants> |
      | <at tail> | locomotive | hauled   |             |
    Then it <verdict> article 1301, rule no-hauled-unit-in-push-pull

    Examples:
      | at head | at tail | occupants  | verdict         |
      | 0       | 0       | passengers | passes          |
      | 1       | 0       | passengers | fails           |
      | 0       | 1       | passengers | fails           |
      | 0       | 1       | none       | is excused from |
      | 0       | 1       | staff      | is excused from |
      | 1       | 0       | none       | fails           |
      | 0       | 2       | none       | fails           |

  Scenario Outline: On ordinary stock that ban is reported under 2304
    Given an <category> train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 1     | locomotive | hauled   |
      | 6     | coach      | hauled   |
    Then it is outside article 1301, rule no-hauled-unit-in-push-pull
    And it <verdict> article 2304, rule no-hauled-machine-in-push-pull

    Examples:
      | category | verdict    |
      | R140     | fails      |
      | V140     | is outside |

  Scenario: An empty push-pull train of ordinary stock has the exception too
    Given an R140 train on the FR network, made of:
      | count | kind       | role     | occupants |
      | 1     | locomotive | traction |           |
      | 6     | coach      | hauled   | none      |
      | 1     | locomotive | hauled   |           |
    Then it is excused from article 2304, rule no-hauled-machine-in-push-pull
    And the exception is article 1301

  Scenario Outline: Two machines may be able to haul more than the couplings bear
    Given an MA100 train on the FR network, made of:
      | count    | kind       | mass_t |
      | 2        | locomotive | 90     |
      | <wagons> | wagon      | 80     |
    And the train has:
      | line_max_hauled_t | line_coupling_limit_t |
      | 2400              | 2000                  |
    Then it <verdict> article 1608

    Examples:
      | wagons | verdict |
      | 25     | passes  |
      | 26     | fails   |

  Scenario: An ordinary double-headed goods train breaks nothing
    Given an MA100 train on the FR network, made of:
      | count | kind       | mass_t | length_m | axles | max_speed_kmh | brake | braked_mass_t |
      | 2     | locomotive | 90     | 20       | 4     | 120           | G     | 70            |
      | 20    | wagon      | 70     | 15       | 4     | 100           | G     | 50            |
    And the train has remarks ""
    Then it breaks no must rule

  Scenario: An ordinary push-pull train, driven from its cab, breaks nothing
    Given an R160 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 8     | coach      | hauled   | 50     | 26       | 160           | R     | 75            |
      | 1     | locomotive | traction | 90     | 20       | 160           | P     | 100           |
    And the train has remarks ""
    Then it breaks no must rule

  Scenario: The same train with no roles recorded breaks nothing
    Given an R160 train on the FR network, made of:
      | count | kind       | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 8     | coach      | 50     | 26       | 160           | R     | 75            |
      | 1     | locomotive | 90     | 20       | 160           | P     | 100           |
    And the train has remarks ""
    Then it breaks no must rule

  Scenario: A push-pull set with its machine in the middle breaks nothing
    Given an AR140 train on the FR network, made of:
      | count | kind       | role     | mass_t | length_m | max_speed_kmh | brake | braked_mass_t |
      | 3     | coach      | hauled   | 50     | 26       | 160           | R     | 75            |
      | 1     | locomotive | traction | 90     | 20       | 160           | P     | 100           |
      | 3     | coach      | hauled   | 50     | 26       | 160           | R     | 75            |
    And the train has line_derogation "no"
    Then it breaks no must rule

  Scenario: Bankers do not count among the powered units in the body of a train
    Given an MA100 train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 10    | wagon      | hauled   |
      | 1     | locomotive | banking  |
    Then it is outside article 1301, rule powered-units

  Scenario: The limit of six powered units leaves out a movement that has nothing else
    Given an EVO train on the FR network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 6     | locomotive | hauled   |
    Then it is outside article 1301, rule powered-units
