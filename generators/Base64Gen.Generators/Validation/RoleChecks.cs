using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks that each character is in range and has one meaning.</summary>
internal static class RoleChecks
{
    private enum Role
    {
        Symbol,
        Padding,
        Alias,
        Ignored,
        Separator,
        CountDigit,
    }

    public static IEnumerable<Problem> CheckRanges(Spec spec, Arguments arguments)
    {
        foreach (IGrouping<Role, Use> role in Uses(spec, arguments).Where(IsOutOfRange).GroupBy(use => use.Role))
        {
            Use first = role.First();
            string range = first.MustBePrintable ? "printable ASCII" : "ASCII";
            yield return ProblemKind.BadCharacter.At(arguments.PlaceOf(first.Options), $"{first} must be {range}");
        }

        Place aliasTo = arguments.PlaceOf(nameof(Spec.AliasTo), nameof(Spec.AliasFrom), nameof(Spec.IgnoreCase));
        if (spec.AliasFrom.Length != spec.AliasTo.Length)
        {
            yield return ProblemKind.BadAlias.At(
                aliasTo,
                $"AliasFrom and AliasTo must pair up, but their lengths are {spec.AliasFrom.Length} and {spec.AliasTo.Length}");
        }

        for (int i = 0; i < spec.AliasTo.Length; i++)
        {
            if (spec.Symbols.IndexOfAny(spec.Spellings(spec.AliasTo[i])) < 0)
                yield return ProblemKind.BadAlias.At(aliasTo, $"{Problem.Show(spec.AliasTo[i])} at index {i} of AliasTo is not a symbol");
        }
    }

    /// <summary>Reports the first conflict of each role, so that one mistake is one error.</summary>
    public static IEnumerable<Problem> CheckRoles(Spec spec, Arguments arguments)
    {
        var owners = new Dictionary<char, Use>();
        var reported = new HashSet<Role>();
        foreach (Use use in Uses(spec, arguments))
        {
            if (owners.TryGetValue(use.Character, out Use owner) && !CanShare(owner, use, spec) && reported.Add(use.Role))
                yield return Conflict(owner, use, arguments);
            foreach (char spelling in spec.Spellings(use.Character).Where(spelling => !owners.ContainsKey(spelling)))
                owners[spelling] = use;
        }
    }

    private static bool IsOutOfRange(Use use) => use.Role switch
    {
        Role.CountDigit => false,
        _ when use.MustBePrintable => use.Character is < ' ' or > '~',
        _ => use.Character > 127,
    };

    private static bool CanShare(Use owner, Use use, Spec spec) => (owner.Role, use.Role) switch
    {
        (Role.Ignored or Role.Separator, Role.Ignored or Role.Separator) => true,
        (Role.Alias, Role.Alias) => spec.Spellings(spec.AliasTo[owner.Index]).Contains(spec.AliasTo[use.Index]),

        // A count digit may also be a symbol, since its place tells it apart. It only must not be skipped.
        (Role.Symbol or Role.Alias, Role.CountDigit) => true,
        _ => false,
    };

    private static Problem Conflict(Use owner, Use use, Arguments arguments)
    {
        bool byFolding = owner.Character != use.Character;
        string[] folding = byFolding ? [nameof(Spec.IgnoreCase)] : [];
        Place place = arguments.PlaceOf([.. use.Options, .. folding, .. owner.Options]);
        ProblemKind kind = (owner.Role, use.Role) switch
        {
            (Role.Symbol, Role.Symbol) when !byFolding => ProblemKind.DuplicateSymbol,
            (Role.Alias, Role.Alias) => ProblemKind.BadAlias,
            _ => ProblemKind.TwoRoles,
        };
        string same = byFolding ? "the same, under IgnoreCase," : "the same";
        return kind.At(place, $"{use} is {same} as {owner}; a character can have only one meaning");
    }

    private static IEnumerable<Use> Uses(Spec spec, Arguments arguments)
    {
        static IEnumerable<Use> Each(string characters, Role role, params string[] options) =>
            characters.Select((character, index) => new Use(character, index, role, options));

        bool isBits = spec.Packing == Packing.Bits && spec.Bits > 0;
        string padding = isBits && spec.ReadsPadding ? spec.PaddingChar.ToString() : "";
        string countDigits = isBits && spec.Padding == PaddingRule.CountDigit ? CountDigits(spec) : "";
        return
        [
            .. Each(spec.Symbols, Role.Symbol),
            .. Each(padding, Role.Padding, nameof(Spec.PaddingChar), nameof(Spec.Padding)),
            .. Each(spec.AliasFrom, Role.Alias, nameof(Spec.AliasFrom)),
            .. Each(spec.Ignore, Role.Ignored, nameof(Spec.Ignore)),
            .. Each(spec.Separator, Role.Separator, nameof(Spec.LineSeparator), nameof(Spec.LineLength)),
            .. Each(LayoutBuilder.Separator(arguments), Role.Separator, nameof(TextLayout.GroupSeparator), nameof(TextLayout.GroupLength)),
            .. Each(countDigits, Role.CountDigit),
        ];
    }

    /// <summary>For each size of the last group, the digit that counts what it lacks.</summary>
    private static string CountDigits(Spec spec) =>
        new([.. Enumerable.Range(1, spec.GroupBytes).Select(bytes => (char)('0' + spec.GroupSymbols - spec.DigitsFor(bytes)))]);

    /// <summary>A character in a role, and the options that gave it that role.</summary>
    private readonly record struct Use(char Character, int Index, Role Role, string[] Options)
    {
        public bool MustBePrintable => Role is Role.Symbol or Role.Padding;

        private string Source => Role == Role.Symbol ? "the symbols" : Options[0];

        public override string ToString() => Role switch
        {
            Role.Padding => $"the padding character {Problem.Show(Character)}",
            Role.CountDigit => $"the count digit {Problem.Show(Character)}",
            _ => FormattableString.Invariant($"{Problem.Show(Character)} at index {Index} of {Source}"),
        };
    }
}
