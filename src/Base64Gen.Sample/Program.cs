using System.Security.Cryptography;
using Base64Gen;

Show("Base64", "an HTTP Basic header", "Basic " + Base64.EncodeText("ada:pässword"));

string jwt = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEiLCJhZG1pbiI6dHJ1ZX0.";
Show("Base64URL", "a JWT's payload", Base64Url.DecodeText(jwt.Split('.')[1]));

string token = UrlToken.EncodeToString(RandomNumberGenerator.GetBytes(16));
Show("UrlToken", "a password-reset link", "https://example.com/reset/" + token);

string secret = Base32.EncodeToString(RandomNumberGenerator.GetBytes(20));
Show("Base32", "an authenticator secret", "otpauth://totp/ada?secret=" + secret);

Show("Custom", "a note to read aloud", Spoken.EncodeText("SAVE 20%"));

// The span methods allocate nothing, and the Try forms never throw.
string typed = "lpax-ntka-gj2c-l";
Span<byte> note = stackalloc byte[16];
if (Spoken.TryDecodeFromChars(typed, note, out int length))
    Show("Custom", "the note as typed", $"{typed} is \"{System.Text.Encoding.UTF8.GetString(note[..length])}\"");

var user = UserId.New();
Show("Id", "a user's id", $"{user} is {UserId.Parse(user.ToString()).Value}");

string coupon = Coupon.New();
string typedCoupon = coupon.ToLowerInvariant().Replace("-", "");
Show("Code", "a random coupon", $"{typedCoupon} is {Coupon.Normalize(typedCoupon)}");

string bad = "c3ViamVjdHM_X2Q9MQ";
Console.WriteLine($"\nBad input for Base64: {bad}\n{Base64.Validate(bad)}");
Console.WriteLine($"\nBad input for UserId: {coupon}\n{UserId.Validate(coupon)}");

static void Show(string codec, string task, string result) => Console.WriteLine($"{codec,-10} {task,-24} {result}");

[Alphabet(Preset.Base64)]
internal static partial class Base64;

[Alphabet(Preset.Base64Url)]
internal static partial class Base64Url;

[Alphabet(Preset.UrlToken)]
internal static partial class UrlToken;

[Alphabet(Preset.Base32)]
internal static partial class Base32;

// Letters and digits without 0, 1, I and O, which people confuse.
[Alphabet("ABCDEFGHJKLMNPQRSTUVWXYZ23456789", IgnoreCase = true, Ignore = "- ")]
internal static partial class Spoken;

[Alphabet(Preset.TypeId), EncodedId(Prefix = "user_")]
internal readonly partial record struct UserId(Guid Value);

// Without vowels a code spells no word, and ISO 7064 catches every wrong symbol.
[Alphabet("23456789BCDFGHJKMNPQRSTVWXZ", IgnoreCase = true)]
[RandomCode(11, CheckSymbols = 1, Check = CheckScheme.Iso7064, GroupLength = 4)]
internal static partial class Coupon;
