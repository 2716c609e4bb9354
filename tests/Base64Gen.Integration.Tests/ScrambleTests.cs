namespace Base64Gen.Integration.Tests;

/// <summary>The blocks of "Hide the row count" in docs/ids.md.</summary>
public partial class ScrambleTests
{
    [Fact]
    public void The_example_does_what_it_says()
    {
        byte[] secret = [.. Enumerable.Range(100, 32).Select(value => (byte)value)];

        // snippet: ids-scramble-use
        InvoiceId.Key = new ScrambleKey(secret, "invoice"); // once, at start-up

        string first = new InvoiceId(1).ToString();  // such as "inv_EOKvulf3tlr"
        string second = new InvoiceId(2).ToString(); // such as "inv_1uH8FTurS1d"
        // end snippet

        Assert.Equal(("inv_EOKvulf3tlr", "inv_1uH8FTurS1d"), (first, second));
        Assert.Equal(2, InvoiceId.Parse(second).Value);
    }

    // snippet: ids-scramble
    [Alphabet(Preset.Base62), EncodedId(Prefix = "inv_", Scramble = nameof(Key))]
    public readonly partial record struct InvoiceId(long Value)
    {
        public static ScrambleKey? Key { get; set; }
    }
    // end snippet
}
