using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Base64Gen.Api.Tests.Docs;

/// <summary>The code of docs/recipes.md. Inputs come from the framework, and results are judged by it, where it can.</summary>
public partial class RecipeTests
{
    [Fact]
    public void Read_a_JWT_payload()
    {
        // snippet: jwt-payload
        string jwt = "eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEifQ.";
        string payload = Codecs.Base64Url.DecodeText(jwt.Split('.')[1]); // {"sub":"ada"}
        // end snippet
        Assert.Equal("""{"sub":"ada"}""", payload);
    }

    // snippet: jwk-rs256
    private static bool HasValidSignature(string jwt, string n, string e)
    {
        using var rsa = RSA.Create(new RSAParameters
        {
            Modulus = Base64UrlUInt.DecodeBytes(n),
            Exponent = Base64UrlUInt.DecodeBytes(e),
        });
        int dot = jwt.LastIndexOf('.');
        if (dot < 0 || !Codecs.Base64Url.IsValid(jwt.AsSpan(dot + 1)))
            return false;
        byte[] signed = Encoding.UTF8.GetBytes(jwt[..dot]);
        byte[] signature = Codecs.Base64Url.DecodeFromChars(jwt.AsSpan(dot + 1));
        return rsa.VerifyData(signed, signature, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
    }
    // end snippet

    [Fact]
    public void Verify_an_RS256_signature_with_a_JWK()
    {
        using var key = RSA.Create(2048);
        byte[] modulus = key.ExportParameters(false).Modulus;
        string n = Base64Url.EncodeToString(modulus), signed = "eyJhbGciOiJSUzI1NiJ9.eyJzdWIiOiJhZGEifQ";
        string jwt = signed + "." + Base64Url.EncodeToString(key.SignData(Encoding.UTF8.GetBytes(signed), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1));
        Assert.True(HasValidSignature(jwt, n, "AQAB"));
        Assert.True(HasValidSignature(jwt, Base64Url.EncodeToString([0, .. modulus]), "AQAB"));
        Assert.All([jwt.Replace("ZGEifQ", "ZGIifQ"), jwt + "==", signed + ".", "token"], forged => Assert.False(HasValidSignature(forged, n, "AQAB")));
    }

    // snippet: ciphertext
    [Alphabet(Preset.Base62, Packing = Packing.Blocks, BlockBytes = 32)]
    internal static partial class Alphanumeric;
    // end snippet

    [Fact]
    public void Write_ciphertext_in_letters_and_digits()
    {
        using var aes = Aes.Create();
        byte[] message = Samples.Bytes(20_000), iv = aes.IV, ciphertext = aes.EncryptCbc(message, iv);
        // snippet: ciphertext
        string text = Alphanumeric.EncodeToString(ciphertext);
        byte[] received = Alphanumeric.DecodeFromChars(text);
        // end snippet
        Assert.Matches("^[0-9A-Za-z]+$", text);
        Assert.Equal(message, aes.DecryptCbc(received, iv));
        Assert.Equal(43, Alphanumeric.GetEncodedLength(32));
    }

    [Fact]
    public void Make_a_token_for_a_URL()
    {
        // snippet: url-token
        string token = Codecs.Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32)); // 43 characters

        Span<byte> secret = stackalloc byte[32];
        bool isToken = Codecs.Base64Url.TryDecodeFromChars(token, secret, out int length) && length == 32;
        // end snippet
        Assert.True(isToken);
        Assert.Equal((43, token), (token.Length, Uri.EscapeDataString(token)));
    }

    [Fact]
    public void Read_an_authenticator_secret_as_typed()
    {
        // snippet: authenticator
        byte[] key = Codecs.Base32Lenient.DecodeFromChars("gezd gnbv gy3t qojq-GEZD GNBV GY3T QOJQ\n");
        string shown = Codecs.Base32Lenient.EncodeToString(key); // GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ
        // end snippet
        Assert.Equal("12345678901234567890"u8.ToArray(), key);
        Assert.Equal("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", shown);
    }

    [Fact]
    public void Make_a_short_id()
    {
        // snippet: short-id
        var id = new Guid("00112233-4455-6677-8899-aabbccddeeff");
        string slug = Codecs.Base64Url.EncodeGuid(id);                   // ABEiM0RVZneImaq7zN3u_w
        bool isId = Codecs.Base64Url.TryDecodeGuid(slug, out Guid found);

        string order = Codecs.Base32Crockford.EncodeUInt64(1_000_000);   // YGJ0
        ulong number = Codecs.Base32Crockford.DecodeUInt64("yg-jO");     // 1000000
        // end snippet
        Assert.Equal(("ABEiM0RVZneImaq7zN3u_w", true, id), (slug, isId, found));
        Assert.Equal(("YGJ0", 1_000_000UL), (order, number));
    }

    // snippet: large-file
    private static async Task EncodeFileAsync(string from, string to, CancellationToken cancellation)
    {
        await using Stream input = File.OpenRead(from);
        await using Stream output = Codecs.Base64.Instance.CreateEncodingStream(File.Create(to));
        await input.CopyToAsync(output, cancellation);
    }

    private static async Task DecodeFileAsync(string from, string to, CancellationToken cancellation)
    {
        await using Stream input = Codecs.Base64Mime.Instance.CreateDecodingStream(File.OpenRead(from));
        await using Stream output = File.Create(to);
        await input.CopyToAsync(output, cancellation);
    }
    // end snippet

    [Fact]
    public async Task Convert_a_large_file()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        try
        {
            string original = Path.Combine(folder.FullName, "file"), encoded = original + ".txt", decoded = original + ".bin";
            byte[] bytes = Samples.Bytes(100_000);
            await File.WriteAllBytesAsync(original, bytes);
            await EncodeFileAsync(original, encoded, CancellationToken.None);
            await DecodeFileAsync(encoded, decoded, CancellationToken.None);
            Assert.Equal(Convert.ToBase64String(bytes), await File.ReadAllTextAsync(encoded));
            Assert.Equal(bytes, await File.ReadAllBytesAsync(decoded));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    [Fact]
    public void Write_and_read_MIME_lines()
    {
        byte[] attachment = Samples.Bytes(200);
        // snippet: mime
        string body = Codecs.Base64Mime.EncodeToString(attachment); // lines of 76, CR LF between them
        byte[] received = Codecs.Base64Mime.DecodeFromChars(body);  // lines of any length, CR LF or LF
        // end snippet
        Assert.Equal(Convert.ToBase64String(attachment, Base64FormattingOptions.InsertLineBreaks), body);
        Assert.Equal(attachment, received);
    }

    // snippet: pem
    [Alphabet(Preset.Base64, LineLength = 64, LineSeparator = "\n", Ignore = " \t\r")]
    internal static partial class PemBody;
    // end snippet

    [Fact]
    public void Write_and_read_PEM()
    {
        byte[] der = Samples.Bytes(200);
        // snippet: pem
        string pem = $"-----BEGIN PUBLIC KEY-----\n{PemBody.EncodeToString(der)}\n-----END PUBLIC KEY-----";
        byte[] read = PemBody.DecodeFromChars(pem[PemEncoding.Find(pem).Base64Data]);
        // end snippet
        Assert.Equal(PemEncoding.WriteString("PUBLIC KEY", der), pem);
        Assert.Equal(der, read);
    }

    [Fact]
    public void Make_and_read_a_data_URI()
    {
        // snippet: data-uri
        string uri = DataUri.Create("image/svg+xml", "<svg/>"u8); // data:image/svg+xml;base64,PHN2Zy8+

        DataUri image = DataUri.Parse(uri);
        string type = image.MediaType;                            // image/svg+xml
        byte[] bytes = image.Data;
        // end snippet
        Assert.Equal(("data:image/svg+xml;base64,PHN2Zy8+", "image/svg+xml", "<svg/>"), (uri, type, Encoding.UTF8.GetString(bytes)));
    }

    [Fact]
    public void Validate_without_exceptions()
    {
        // snippet: validation
        bool isValid = Codecs.Base64.IsValid("Zm9vYg==", out int length); // true, 4 bytes

        DecodeError error = Codecs.Base64.Validate("Zm9vYg%3D%3D");       // InvalidSymbol at 6
        string why = error.ToString();
        // Invalid symbol '%' at position 6. %3D is a percent-encoded '=' from a URL; ...
        // end snippet
        Assert.Equal((true, 4, DecodeErrorKind.InvalidSymbol, 6), (isValid, length, error.Kind, error.Position));
        Assert.StartsWith("Invalid symbol '%' at position 6. %3D is a percent-encoded '=' from a URL; ", why);
    }

    // snippet: json
    internal sealed class Credential
    {
        [JsonConverter(typeof(CodecJsonConverter<Codecs.Base64Url>))]
        public byte[] Id { get; set; }
    }
    // end snippet

    [Fact]
    public void Put_bytes_in_JSON()
    {
        // snippet: json
        string json = JsonSerializer.Serialize(new Credential { Id = [0xFB, 0xFF] }); // {"Id":"-_8"}
        // end snippet
        Assert.Equal("""{"Id":"-_8"}""", json);
    }
}
