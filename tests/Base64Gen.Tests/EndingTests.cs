using System.Buffers;

namespace Base64Gen.Tests;

public class EndingTests
{
    /// <summary>The rules meet at the end of a text, where random edits are too sparse: here every short ending is tried.</summary>
    [Theory]
    [InlineData("Base64", "AB=*", 7)]
    [InlineData("Base64Lenient", "A_= ", 7)]
    [InlineData("UrlToken", "AB012=", 5)]
    [InlineData("WrappedToken", "A02 ", 7)]
    [InlineData("Base32", "AB=", 9)]
    [InlineData("LetterPadding", "0xX", 9)]
    [InlineData("Counted32", "A016", 6)]
    [InlineData("Base45", "0:=", 7)]
    [InlineData("Z85", "0%n#~", 6)]
    [InlineData("WrappedZ85", "0%# ", 7)]
    [InlineData("Truncated36", "0zZ-", 6)]
    public void Every_short_ending_has_the_verdict_of_the_reference(string name, string characters, int longest)
    {
        foreach (Specimen specimen in Zoo.OnBothPaths([name]).Select(Zoo.Get))
            CheckEndings(specimen, characters, longest);
    }

    private static void CheckEndings(Specimen specimen, string characters, int longest)
    {
        string vector = new(characters[0], 192);
        specimen.CheckDecoding(vector);
        List<string> endings = [""];
        for (int length = 0; length < longest - (Cases.IsSampled ? 2 : 0); length++)
        {
            endings = [.. endings.SelectMany(ending => characters.Select(character => ending + character))];
            endings.ForEach(specimen.CheckDecoding);
            endings.Take(300).ToList().ForEach(ending => specimen.CheckDecoding(vector + ending));
        }
    }

    [Theory]
    [InlineData("UrlToken", "A0*=")]
    [InlineData("WrappedToken", "A0* ")]
    [InlineData("Base64", "AB*=")]
    public void The_bytes_before_a_fault_do_not_depend_on_the_cut(string name, string characters)
    {
        Codec codec = Zoo.Get(name).Codec;
        byte[] room = new byte[9];
        foreach (string text in characters.SelectMany(a => characters.SelectMany(b => characters.Select(c => $"QUJD{a}{b}{c}"))))
        {
            OperationStatus whole = codec.DecodeFromChars(text, room, out _, out int expected);
            for (int cut = 0; cut <= text.Length; cut++)
            {
                OperationStatus status = codec.DecodeFromChars(text.AsSpan(0, cut), room, out int consumed, out int head, isFinalBlock: false);
                int tail = 0;
                if (status != OperationStatus.InvalidData)
                    status = codec.DecodeFromChars(text.AsSpan(consumed), room, out _, out tail);
                Assert.Equal((whole, expected), (status, head + tail));
            }
        }
    }

    [Fact]
    public void A_count_digit_is_found_after_a_vector_of_skipped_characters()
    {
        for (int groups = 1; groups < 70; groups++)
            Zoo.Get("WrappedToken").CheckDecoding(new string('Q', 4 * groups) + new string(' ', 64) + "0");
    }
}
