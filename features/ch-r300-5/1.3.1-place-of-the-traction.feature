@ch-r300-5 @article-1.3.1
Feature: 1.3.1 Place of the traction
  Working machines normally stand at the front, and those under remote control may stand anywhere.
  This is a general rule, so a departure from it is a remark and not a breach. Assistance at the
  tail and in the body has its own articles, 1.3.3 and 1.3.5.
  Machines coupled together and worked in multiple count as one, which matters under 1.3.4.
  Under cab signalling, the cab from which the train is led must be fitted for it.
  Each operator decides where rack vehicles stand, and that is left out.

  Scenario: The locomotive is at the head
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | R     | 100           |
      | 10    | wagon      | 50     | 15       | 4     | P     | 45            |
    Then it passes article 1.3.1, rule traction-leads

  Scenario Outline: The only locomotive is at the tail
    Given an R135 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | axles | brake | braked_mass_t |
      | 4     | coach      | hauled   | 50     | 26       | 4     | R     | 72            |
      | 1     | locomotive | traction | 84     | 19       | 4     | R     | 110           |
    And vehicle 1 has push_pull "<first coach>"
    And vehicle 5 has remote_controlled "<remote>"
    Then it <verdict> article 1.3.1, rule traction-leads

    Examples:
      | first coach | remote | verdict |
      | cab         | yes    | passes  |
      | cab         |        | passes  |
      | none        | no     | fails   |

  Scenario: A push-pull train led by its driving trailer is lawful
    Given an R135 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | axles | brake | braked_mass_t |
      | 4     | coach      | hauled   | 50     | 26       | 4     | R     | 72            |
      | 1     | locomotive | traction | 84     | 19       | 4     | R     | 110           |
    Then it breaks no must rule

  Scenario: A dead locomotive may stand anywhere
    Given an A75 train on the CH network, made of:
      | count | kind       | role     |
      | 1     | locomotive | traction |
      | 5     | wagon      | hauled   |
      | 1     | locomotive | hauled   |
    Then it passes article 1.3.1, rule traction-leads

  Scenario Outline: Under cab signalling, the leading cab is fitted
    Given an A75 train on the CH network, made of:
      | count | kind       | cab_signalling |
      | 1     | locomotive | <first>        |
      | 1     | locomotive | <second>       |
      | 10    | wagon      |                |
    And the train has line_signalling "<signalling>"
    Then it <verdict> article 1.3.1, rule cab-equipped

    Examples:
      | signalling    | first | second | verdict    |
      | cab           | yes   | no     | passes     |
      | cab           | no    | yes    | fails      |
      | lineside      | no    | no     | is outside |
      | lineside_etcs | no    | no     | is outside |

  Scenario Outline: The cab that matters is the one with the driver in it
    Given an R135 train on the CH network, made of:
      | count | kind       | role     | mass_t | length_m | axles | brake | braked_mass_t |
      | 4     | coach      | hauled   | 50     | 26       | 4     | R     | 72            |
      | 1     | locomotive | traction | 84     | 19       | 4     | R     | 110           |
    And the train has line_signalling "cab"
    And the train has conduct "<conduct>"
    And vehicle 1 has cab_signalling "<coach>"
    And vehicle 5 has cab_signalling "<locomotive>"
    Then it <verdict> article 1.3.1, rule cab-equipped

    Examples:
      | conduct  | coach | locomotive | verdict |
      | direct   | yes   | no         | passes  |
      | direct   | no    | yes        | fails   |
      | indirect | no    | yes        | passes  |
      | indirect | yes   | no         | fails   |

  Scenario: The equipment is never assumed
    Given an A75 train on the CH network, made of:
      | count | kind       | mass_t | length_m | axles | brake | braked_mass_t |
      | 1     | locomotive | 84     | 19       | 4     | R     | 100           |
      | 10    | wagon      | 50     | 15       | 4     | P     | 45            |
    And the train has line_signalling "cab"
    Then it is undecided on article 1.3.1, rule cab-equipped
    And it lacks the column cab_signalling

  Scenario: A list without any working vehicle does not say where the traction stood
    Given an A75 train on the CH network, made of:
      | count | kind  |
      | 10    | wagon |
    Then it is undecided on article 1.3.1, rule traction-leads
