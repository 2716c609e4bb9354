using System.Text;
using System.Text.RegularExpressions;
using Base64Gen;

namespace Consumer
{
    /// <summary>A scrambled integer of 64 bits.</summary>
    [Alphabet(Preset.Base62), EncodedId(Prefix = "inv_", Scramble = nameof(Key))]
    public readonly partial struct InvoiceId
    {
        /// <summary>Wraps a value.</summary>
        public InvoiceId(long value) => Value = value;

        /// <summary>The key.</summary>
        public static ScrambleKey Key { get; set; }

        /// <summary>The value.</summary>
        public long Value { get; }
    }

    /// <summary>A scrambled integer of 32 bits, low first and with ISO 7064.</summary>
    [Alphabet(Preset.Base32Crockford, LowFirst = true), EncodedId(Scramble = nameof(Key), CheckSymbols = 2, Check = CheckScheme.Iso7064)]
    public readonly partial struct SeatId
    {
        private static readonly ScrambleKey Key = new ScrambleKey(new byte[16], "seat");

        /// <summary>Wraps a value.</summary>
        public SeatId(int value) => Value = value;

        /// <summary>The value.</summary>
        public int Value { get; }
    }

    /// <summary>Digits that can be kept as a number.</summary>
    [Alphabet("0123456789"), RandomCode(4, NoLeadingZero = true, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
    public static partial class Pin { }

    internal static partial class Checks
    {
        private static void CheckIdOptions()
        {
            InvoiceId.Key = new ScrambleKey(Encoding.ASCII.GetBytes("a secret for the consumers"), "invoice");
            Equal("inv_BxMGqXiYiqi", new InvoiceId(1).ToString(), "a scrambled id's text");
            Equal(1L, InvoiceId.Parse("inv_BxMGqXiYiqi").Value, "reading a scrambled id");
            Equal("63NCMV2AC", new SeatId(-2).ToString(), "a low-first id's text");
            Equal(-2, SeatId.Parse("63NCMV2AC").Value, "reading a low-first id");

            string pin = Pin.New();
            Equal(true, Pin.IsValid(pin) && Regex.IsMatch(pin, Pin.Pattern), "a new PIN");
            Equal("12340", Pin.Normalize("12340"), "a PIN with ISO 7064");
            Fails(DecodeErrorKind.BadChecksum, 4, () => Pin.Normalize("13240"), "a swap");
            Fails(DecodeErrorKind.InvalidSymbol, 0, () => Pin.Normalize("07945"), "a leading zero");
        }
    }
}
