using Base64Gen.CompilerServices;

namespace Base64Gen.Tests;

public class MemorySafetyTests
{
    [Fact]
    public void The_sweeps_reach_every_trait_that_a_declaration_has() => Assert.Equal(TraitsOf(Zoo.Names), TraitsOf(Zoo.KernelNames));

    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void Nothing_outside_the_spans_is_touched(string name) => Sweeps.AgainstGuardPages(Zoo.Get(name));

    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void Every_byte_is_judged_rightly_in_every_lane(string name) => Sweeps.EveryByteInEveryLane(Zoo.Get(name), Cases.IsSampled ? 37 : 1);

    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void No_wide_char_passes_for_a_symbol(string name) => Sweeps.EveryChar(Zoo.Get(name), Cases.IsSampled ? 193 : 1);

    /// <summary>A char that replaces a symbol is refused even if it is skipped, since the length is then wrong. So it is put between two.</summary>
    [Theory]
    [InlineData('\u0100')]
    [InlineData('\u8000')]
    [InlineData('\uFFFF')]
    public void No_wide_char_passes_for_a_skipped_one(char wide)
    {
        Specimen specimen = Zoo.Get(nameof(Zoo.ControlCharacters));
        string text = specimen.Reference.Encode(Specimen.RandomBytes(100));
        for (int position = 0; position <= text.Length; position++)
            specimen.CheckDecoding(text.Insert(position, wide.ToString()));
    }

    /// <summary>A kernel stops at the first skipped character, and no later step writes over what it left there.</summary>
    [Theory]
    [InlineData("Base64Lenient")]
    [InlineData("Base32Lenient")]
    public void Room_past_the_result_is_untouched_when_skipped_characters_end_the_text(string name)
    {
        const byte Dirt = 0xA5;
        Codec codec = Zoo.Get(name).Codec;
        byte[] room = new byte[500];
        for (int length = 0; length <= 300; length++)
        {
            Array.Fill(room, Dirt);
            Assert.Equal(length, codec.DecodeFromChars(codec.EncodeToString(Specimen.RandomBytes(length)) + new string(' ', 128), room));
            Assert.False(room.AsSpan(length).ContainsAnyExcept(Dirt), $"{length} bytes");
        }
    }

    [Theory]
    [MemberData(nameof(Cases.Kernels), MemberType = typeof(Cases))]
    public void Calls_from_many_threads_agree(string name)
    {
        Specimen specimen = Zoo.Get(name);
        Parallel.For(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 8 }, length =>
        {
            byte[] data = Specimen.RandomBytes(length);
            Assert.Equal(data, specimen.Codec.DecodeFromChars(specimen.Codec.EncodeToString(data)));
        });
    }

    private static AlphabetTraits TraitsOf(IEnumerable<string> names) =>
        names.Aggregate(AlphabetTraits.None, (traits, name) => traits | Zoo.Get(name).Codec.Alphabet.Traits);
}
