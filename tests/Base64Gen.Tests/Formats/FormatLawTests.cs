using Base64Gen.Testing;

namespace Base64Gen.Tests.Formats;

/// <summary>What holds for <see cref="Ascii85"/>, <see cref="Base58Check"/> and <see cref="Bech32"/> alike.</summary>
public class FormatLawTests
{
    private const string Intruders = "z~<>uy!1qQpb0 \n\0\v=:\u007F\u00E9\u0171\u212A\uD83D";

    public static TheoryData<string> Names => [.. FormatSpecimen.All.Select(format => format.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_length_agrees_with_the_reference(string name)
    {
        FormatSpecimen format = FormatSpecimen.Get(name);
        var random = new Random(5);
        foreach (int length in Enumerable.Range(0, 130).Append(400))
        {
            byte[][] inputs = [Sparse(random, length), Specimen.RandomBytes(length), [.. Enumerable.Repeat(byte.MaxValue, length)]];
            foreach (byte[] data in inputs)
            {
                format.CheckEncoding(data);
                format.CheckDecoding(format.Encode(data));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Edited_text_has_the_verdict_of_the_reference(string name)
    {
        FormatSpecimen format = FormatSpecimen.Get(name);
        var random = new Random(6);
        for (int round = 0; round < (Cases.IsSampled ? 600 : 6000); round++)
        {
            string text = format.Encode(Sparse(random, random.Next(90)));
            for (int edits = random.Next(1, 4); edits > 0; edits--)
                text = Edit(random, text);
            format.CheckDecoding(text);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_span_forms_allocate_nothing_on_good_or_bad_text(string name)
    {
        FormatSpecimen format = FormatSpecimen.Get(name);
        byte[] data = Sparse(new Random(7), 600);
        string text = format.Encode(data);
        string[] texts = [text, text[..^1], text.Insert(9, "\u00E9"), text.Insert(9, " "), ""];
        char[] chars = new char[text.Length];
        byte[] bytes = new byte[data.Length];

        Assert.Equal(0, Allocation.Of(() =>
        {
            format.TryEncode(data, chars, out _);
            foreach (string each in texts)
            {
                format.TryDecode(each, bytes, out _);
                format.Validate(each);
            }
        }));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Null_is_refused_and_never_taken_for_the_empty_text(string name)
    {
        FormatSpecimen format = FormatSpecimen.Get(name);

        Assert.False(format.TryDecode(null, new byte[8], out _));
        Assert.Throws<ArgumentNullException>("text", () => format.Decode(null));
        Assert.Throws<ArgumentNullException>("text", () => format.Validate(null));
    }

    /// <summary>Bytes with runs of zeros, at the start too.</summary>
    private static byte[] Sparse(Random random, int length)
    {
        byte[] data = new byte[length];
        random.NextBytes(data);
        for (int start = random.Next(2) * random.Next(20); start < length; start += random.Next(1, 60))
            data.AsSpan(start, Math.Min(random.Next(14), length - start)).Clear();
        return data;
    }

    private static string Edit(Random random, string text)
    {
        int place = random.Next(text.Length + 1);
        string intruder = Intruders[random.Next(Intruders.Length)].ToString();
        string rest = text[Math.Min(place + 1, text.Length)..];
        return random.Next(7) switch
        {
            0 => text[..place],
            1 => text[..place] + rest,
            2 => text[..place] + intruder + rest,
            3 => text + intruder,
            4 => text.ToUpperInvariant(),
            _ => text.Insert(place, intruder),
        };
    }
}
