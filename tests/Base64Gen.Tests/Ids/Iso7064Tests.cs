using Base64Gen.Ids;

namespace Base64Gen.Tests.Ids;

/// <summary>
/// What ISO 7064 catches, in every radix. A body leaves the check in one of few states, so trying each slip from each state
/// covers bodies of every length.
/// </summary>
public partial class Iso7064Tests
{
    public static TheoryData<int> Radixes => [.. Enumerable.Range(4, 92)];

    /// <summary>Known texts of MOD 11,10 and MOD 97-10.</summary>
    [Fact]
    public void Decimal_digits_have_the_standards_checks()
    {
        Assert.True(Mod11And10.IsValid("07945"));
        Assert.True(Mod97.IsValid("79444"));
    }

    [Theory]
    [MemberData(nameof(Radixes))]
    public void The_check_is_the_references(int radix)
    {
        var random = new Random(radix);
        foreach (int checks in new[] { 1, 2 })
        {
            var scheme = new Scheme((uint)radix, checks);
            int[] body = [.. Enumerable.Range(0, 40).Select(_ => random.Next(radix))];
            uint state = body.Aggregate(scheme.Start, (before, value) => scheme.Advance(before, (uint)value));

            Assert.Equal(ReferenceIso7064.Of(body, radix, checks), (int)scheme.Finish(state));
        }
    }

    /// <summary>A wrong symbol changes the state, no later symbol merges two states, and each state has a check of its own.</summary>
    [Theory]
    [MemberData(nameof(Radixes))]
    public void Every_single_wrong_symbol_is_caught(int radix)
    {
        foreach (Scheme scheme in new Scheme[] { new((uint)radix, 1), new((uint)radix, 2) })
        {
            uint[] states = scheme.States();
            uint[] values = scheme.Checks == 1 ? scheme.Values : [0, (uint)radix - 1];

            Assert.All(Sample(states), state => AssertDiffer(scheme.Values.Select(value => scheme.Advance(state, value))));
            Assert.All(values, value => AssertDiffer(states.Select(state => scheme.Advance(state, value))));
            AssertDiffer(states.Select(scheme.Finish));
            Assert.InRange(states.Max(scheme.Finish), 0, Math.Pow(radix, scheme.Checks) - 1);
        }
    }

    [Theory]
    [MemberData(nameof(Radixes))]
    public void Two_check_symbols_catch_every_swap_of_neighbours(int radix)
    {
        var scheme = new Scheme((uint)radix, 2);

        Assert.All(Sample(scheme.States()), state => Assert.Equal((0, 0), scheme.MissedSwaps(state)));
    }

    [Theory]
    [MemberData(nameof(Radixes))]
    public void One_check_symbol_misses_about_2_swaps_in_radix_squared_and_none_in_an_odd_radix(int radix)
    {
        var scheme = new Scheme((uint)radix, 1);
        (int InBody, int WithCheck)[] missed = [.. Sample(scheme.States()).Select(scheme.MissedSwaps)];

        if (radix % 2 != 0)
            Assert.All(missed, each => Assert.Equal((0, 0), each));
        else
            Assert.InRange(missed.Average(each => each.InBody), 1, 3);
    }

    [Fact]
    public void A_declared_code_refuses_each_wrong_symbol_and_each_swap()
    {
        LayoutSpecimen specimen = IdZoo.Get(nameof(IdZoo.Coupon));
        string code = specimen.Reference.WriteAnyBody(new Random(1)).Replace("-", "");
        IEnumerable<string> wrong =
            from place in Enumerable.Range(0, code.Length)
            from symbol in specimen.Reference.Symbols
            select code[..place] + symbol + code[(place + 1)..];
        IEnumerable<string> swapped =
            from place in Enumerable.Range(0, code.Length - 1)
            select code[..place] + code[place + 1] + code[place] + code[(place + 2)..];

        Assert.Equal([code], wrong.Concat(swapped).Where(IdZoo.Coupon.IsValid).Distinct());
    }

    /// <summary>
    /// Two check symbols have thousands of states, but their step is linear, so what one state or value shows holds for all.
    /// </summary>
    private static uint[] Sample(uint[] all) => all.Length <= 95 ? all : [all[0], all[all.Length / 2], all[^1]];

    private static void AssertDiffer(IEnumerable<uint> numbers)
    {
        HashSet<uint> seen = [];
        Assert.True(numbers.All(seen.Add));
    }

    private sealed record Scheme(uint Radix, int Checks)
    {
        public uint Start => Iso7064.Start(Radix, Checks);

        public uint[] Values { get; } = [.. Enumerable.Range(0, (int)Radix).Select(value => (uint)value)];

        public uint Advance(uint state, uint value) => Iso7064.Advance(state, value, Radix, Checks);

        public uint Finish(uint state) => Iso7064.Finish(state, Radix, Checks);

        /// <summary>Two symbols reach every state.</summary>
        public uint[] States() => [.. Values.SelectMany(_ => Values, (first, second) => Advance(Advance(Start, first), second)).Distinct()];

        /// <summary>From this state: the ordered pairs whose swap passes, and the last symbols whose swap with the check does.</summary>
        public (int InBody, int WithCheck) MissedSwaps(uint state)
        {
            int inBody = 0;
            foreach (uint first in Values)
            {
                foreach (uint second in Values.AsSpan(0, (int)first))
                    inBody += Advance(Advance(state, first), second) == Advance(Advance(state, second), first) ? 2 : 0;
            }

            return (inBody, Values.Count(last => PassesSwapped(state, last)));
        }

        private bool PassesSwapped(uint state, uint last)
        {
            uint weight = Checks == 2 ? Radix : 1;
            (uint first, uint rest) = Math.DivRem(Finish(Advance(state, last)), weight);
            return first != last && Finish(Advance(state, first)) == (last * weight) + rest;
        }
    }

    [Alphabet("0123456789"), RandomCode(4, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
    private static partial class Mod11And10;

    [Alphabet("0123456789"), RandomCode(3, CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    private static partial class Mod97;
}
