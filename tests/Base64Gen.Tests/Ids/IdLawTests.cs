using System.Numerics;
using Base64Gen.Testing;

namespace Base64Gen.Tests.Ids;

/// <summary>What holds for every id and every code: the laws that users run, and agreement with the reference.</summary>
public class IdLawTests
{
    /// <summary>Aliases, skipped characters, padding, and characters whose low byte or folded case is a symbol.</summary>
    private const string Strangers = "oOiIlLuU-_ .\n\r\0=+/@`[{\u0130\u0131\u212A\u00C1\uD83D";

    public static TheoryData<string> All => [.. IdZoo.Names];

    public static TheoryData<string> Ids => [.. IdZoo.Names.Where(name => IdZoo.Get(name) is IdSpecimen)];

    [Theory]
    [MemberData(nameof(All))]
    public void Every_declaration_obeys_the_laws(string name) => DeclarationLaws.Check(IdZoo.Get(name).Type, seed: 1);

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_id_writes_the_references_text_and_reads_it_back(string name)
    {
        var specimen = (IdSpecimen)IdZoo.Get(name);
        using var memory = new GuardedMemory();
        foreach (BigInteger value in specimen.Values(new Random(1), 100))
            specimen.CheckWriting(value, memory);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void What_is_written_is_canonical_to_the_reference_and_the_constants_are_tight(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        string[] texts = [.. specimen.Samples(new Random(2), 50)];

        Assert.All(texts, text => Assert.Equal(text, specimen.Reference.Read(text).Written));
        Assert.All(texts, text => Assert.DoesNotMatch(specimen.Pattern, "\t" + text));
        Assert.All(texts, text => Assert.DoesNotMatch(specimen.Pattern, text + "\t"));
        Assert.Equal(specimen.MaxLength, texts.Max(text => text.Length));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void An_edited_text_gets_the_references_verdict(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        var random = new Random(3);
        for (int i = 0; i < 150; i++)
        {
            string text = specimen.Reference.WriteAnyBody(random);
            for (int edits = i % 3; edits > 0; edits--)
                text = Edit(text, specimen.Reference.Symbols, random);
            specimen.CheckReading(text);
        }
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_text_cut_anywhere_gets_the_references_verdict(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        string text = specimen.Reference.WriteAnyBody(new Random(4));
        string twice = text + text[specimen.Reference.Prefix.Length..];
        for (int length = 0; length <= Math.Min(twice.Length, 150); length++)
            specimen.CheckReading(twice[..length]);
    }

    [Theory]
    [InlineData(nameof(IdZoo.UserId))]
    [InlineData(nameof(IdZoo.UlidId))]
    [InlineData(nameof(IdZoo.OrderId))]
    [InlineData(nameof(IdZoo.MostlyPadding))]
    [InlineData(nameof(IdZoo.LenientBytes))]
    [InlineData(nameof(IdZoo.CountedBytes))]
    public void Any_character_in_any_place_gets_the_references_verdict(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        string text = specimen.Reference.Write(123_456_789);
        for (int place = 0; place < text.Length; place++)
        {
            foreach (char character in Enumerable.Range(' ', 96).Select(code => (char)code).Append((char)(text[place] + 0x100)))
                specimen.CheckReading(text.Remove(place, 1).Insert(place, character.ToString()));
        }
    }

    /// <summary>Invisible characters that are not format characters, odd dashes, and both of those beyond 16 bits.</summary>
    [Theory]
    [InlineData(nameof(IdZoo.Account))]
    [InlineData(nameof(IdZoo.NumericPin))]
    public void A_rare_pasted_character_in_any_place_gets_the_references_verdict(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        string text = specimen.Reference.WriteAnyBody(new Random(9));
        foreach (int codePoint in new[] { 0x180B, 0x2065, 0xFE00, 0xFFA0, 0xFFF4, 0x2212, 0xE0001, 0xE02DE, 0x10EAD, 0x1F600 })
        {
            for (int place = 0; place <= text.Length; place++)
                specimen.CheckReading(text.Insert(place, char.ConvertFromUtf32(codePoint)));
        }
    }

    [Theory]
    [InlineData(nameof(IdZoo.UserId))]
    [InlineData(nameof(IdZoo.Uncounted))]
    [InlineData(nameof(IdZoo.LowFirstBits))]
    [InlineData(nameof(IdZoo.CheckedBits))]
    [InlineData(nameof(IdZoo.CheckedBlock))]
    public void In_a_radix_of_whole_bits_the_pattern_takes_only_Guids(string name)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        var random = new Random(5);
        Assert.All(
            Enumerable.Range(0, 200).Select(_ => specimen.Reference.WriteAnyBody(random)),
            text => Assert.Equal(specimen.Reference.Read(text).Written == text, specimen.Pattern.IsMatch(text)));
    }

    [Fact]
    public void A_sorted_alphabet_at_full_width_sorts_as_its_values_do()
    {
        IdSpecimen[] sorted = [.. IdZoo.Names.Select(IdZoo.Get).OfType<IdSpecimen>().Where(specimen => specimen.Reference.Sorts)];
        Assert.True(sorted.Length >= 8);
        Assert.All(sorted, specimen =>
        {
            IEnumerable<BigInteger> values = specimen.Values(new Random(6), 200).Order();
            string[] texts = [.. values.Select(value => specimen.Create(value).ToString())];
            Assert.Equal(texts, texts.Order(StringComparer.Ordinal));
        });
    }

    [Fact]
    public void Guids_compare_by_their_bytes_in_text_order()
    {
        var specimen = (IdSpecimen)IdZoo.Get(nameof(IdZoo.UserId));
        IEnumerable<BigInteger> bits = Enumerable.Range(0, 128).Select(bit => BigInteger.One << bit);
        BigInteger[] values = [.. specimen.Values(new Random(7), 200), .. bits];

        Assert.Equal(values.Order().Select(specimen.Create), values.Select(specimen.Create).Order());
    }

    /// <summary>The law of this name excuses bad text for an id with rules, since it cannot know what a user's rule allocates.</summary>
    [Theory]
    [MemberData(nameof(Ids))]
    public void NoAllocation_holds_whatever_the_text(string name)
    {
        var specimen = (IdSpecimen)IdZoo.Get(name);
        string valid = specimen.Samples(new Random(8), 1).Last();
        string[] texts = [valid, "", "\u00E9", valid[..^1], valid + "\0", valid + new string(specimen.Reference.Symbols[1], 10_000)];

        Assert.All(texts, text => Assert.Equal(0, Allocation.Of(specimen.SpanCalls(text))));
    }

    private static string Edit(string text, string symbols, Random random)
    {
        int place = random.Next(text.Length + 1);
        string pool = random.Next(2) == 0 ? symbols : Strangers;
        string character = pool[random.Next(pool.Length)].ToString();
        string shorter = place < text.Length ? text.Remove(place, 1) : text;
        return random.Next(5) switch
        {
            0 => text.Insert(place, character),
            1 => shorter,
            2 => shorter.Insert(place, character),
            3 => text[..place] + text[place..].ToLowerInvariant(),
            _ => text[..place].ToUpperInvariant() + text[place..],
        };
    }
}
