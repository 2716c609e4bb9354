namespace Base64Gen.Testing.Tests;

public partial class OldIdTests
{
    private const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    [Fact]
    public void An_id_passes_against_code_that_writes_the_same()
    {
        DeclarationLaws.CheckAgainst<ShortGuid, Guid>(ShortGuidOf);
        DeclarationLaws.CheckAgainst<Row, long>(value => Base62((ulong)value));
        DeclarationLaws.CheckAgainst<Hash, byte[]>(Convert.ToHexStringLower);
    }

    [Fact]
    public void The_other_Guid_order_is_named()
    {
        Assert.EndsWith("other order: set BigEndian = false.", Cure<BigEndianGuid, Guid>(ShortGuidOf));
        Assert.EndsWith("other order: set BigEndian = true.", Cure<ShortGuid, Guid>(value => new BigEndianGuid(value).ToString()));
        Assert.EndsWith("set BigEndian = false.", Cure<NumberGuid, Guid>(value => new NumberGuid(Swap(value)).ToString()));
    }

    [Fact]
    public void The_other_order_of_digits_is_named()
    {
        Assert.EndsWith("set LowFirst = true.", Cure<Row, long>(value => string.Concat(Base62((ulong)value).Reverse())));
        Assert.EndsWith("set LowFirst = false.", Cure<IdZoo.LowFirstRow, long>(value => Base62((ulong)value)));
        Assert.EndsWith("set LowFirst = true.", Cure<ShortGuid, Guid>(value => new LowFirstGuid(value).ToString()));
    }

    [Fact]
    public void Swapped_symbols_are_named_at_the_least_value_that_has_one()
    {
        string message = Cure<Row, long>(value => Base62((ulong)value, Digits[..^2] + "zy"));

        Assert.StartsWith("CheckAgainst fails for OldIdTests.Row, with the value 60: ", message);
        Assert.Contains("The declaration writes \"y\", but the old code writes \"z\".", message);
        Assert.Contains("writes 'z' for 'y', 'y' for 'z'", message);
    }

    [Fact]
    public void An_edit_to_the_frame_is_named()
    {
        Assert.EndsWith("The prefix differs: set Prefix = \"row_\".", Cure<Row, long>(value => "row_" + Base62((ulong)value)));
        Assert.EndsWith("set Prefix = \"\".", Cure<IdZoo.HexBytes, byte[]>(Convert.ToHexStringLower));
        Assert.EndsWith("differ: set MinLength = 6.", Cure<Row, long>(value => Base62((ulong)value).PadLeft(6, '0')));
        Assert.EndsWith("read the old texts in a Fallback.", Cure<ShortGuid, Guid>(value => ShortGuidOf(value) + "=="));
        Assert.Contains(
            "PaddingRule.Forbidden",
            Cure<IdZoo.PaddedBytes, byte[]>(bytes => "=" + Convert.ToBase64String(bytes).TrimEnd('=')));
    }

    [Fact]
    public void Several_mistakes_are_named_together() => Assert.Matches(
        "Prefix = \"g_\".*BigEndian = false.*'\\+' for '-'",
        Cure<BigEndianGuid, Guid>(value => "g_" + Convert.ToBase64String(value.ToByteArray())[..22]));

    [Fact]
    public void A_negative_number_is_skipped_only_if_the_old_code_has_no_text_for_it()
    {
        DeclarationLaws.CheckAgainst<Row, long>(value => Base62(checked((ulong)value)));
        DeclarationLaws.CheckAgainst<Row, long>(value => value < 0 ? "" : Base62((ulong)value));

        string message = Cure<Row, long>(value => value < 0 ? "-" + Base62((ulong)-value) : Base62((ulong)value));
        Assert.Matches("with the value -1: .*refuse such values in the constructor.$", message);
    }

    [Fact]
    public void Old_code_without_a_text_for_zero_is_caught() => Assert.EndsWith(
        "writes \"\". If no id is zero, set NonZero = true.",
        Cure<Row, long>(value => Base62((ulong)value).TrimStart('0')));

    [Fact]
    public void Another_type_is_an_error()
    {
        Assert.Contains(
            "of type Int64, not Int32",
            Assert.Throws<ArgumentException>(() => DeclarationLaws.CheckAgainst<Row, int>(_ => "")).Message);
        Assert.Throws<ArgumentException>(() => DeclarationLaws.CheckAgainst<Guid, Guid>(_ => ""));
    }

    private static string Cure<TId, TValue>(Func<TValue, string> format) =>
        Assert.Throws<CodecLawException>(() => DeclarationLaws.CheckAgainst<TId, TValue>(format))
            .Message.Replace(" The cases are the same in every run.", "");

    private static Guid Swap(Guid value) => new(value.ToByteArray(), bigEndian: true);

    private static string ShortGuidOf(Guid value) => Convert.ToBase64String(value.ToByteArray()).Replace('+', '-').Replace('/', '_')[..22];

    private static string Base62(ulong value, string digits = Digits) =>
        (value < 62 ? "" : Base62(value / 62, digits)) + digits[(int)(value % 62)];

    [Alphabet(Preset.Base64Url), EncodedId(BigEndian = false)]
    private readonly partial record struct ShortGuid(Guid Value);

    [Alphabet(Preset.Base64Url), EncodedId]
    private readonly partial record struct BigEndianGuid(Guid Value);

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct NumberGuid(Guid Value);

    [Alphabet(Preset.Base64Url, LowFirst = true), EncodedId(BigEndian = false)]
    private readonly partial record struct LowFirstGuid(Guid Value);

    [Alphabet(Preset.Base62), EncodedId]
    private readonly partial record struct Row(long Value);

    [Alphabet(Preset.Base16Lower), EncodedBytes(32)]
    private readonly partial struct Hash;
}
