using System.Security.Cryptography;
using System.Text;

namespace Base64Gen.Integration.Tests;

/// <summary>The blocks of docs/ids.md that need no other package.</summary>
public class ManualTests
{
    [Fact]
    public void The_first_example_does_what_it_says()
    {
        // snippet: ids-use
        var user = UserId.New();
        string text = new OrderId(1_000_000).ToString();          // "ORD-23VSR3Z"
        bool ok = OrderId.TryParse("ord-23vsr3z", out var order); // true: this alphabet reads either case

        string key = LicenceKey.New();
        string typed = LicenceKey.Normalize("7q4zk9m2xh3tb8w5rdwd"); // "7Q4ZK-9M2XH-3TB8W-5RDWD"
        DecodeError slip = LicenceKey.Validate("7Q4ZK-9M2XH-3TB8W-5RBWD"); // BadChecksum
        // end snippet

        Assert.Equal(7, user.Value.Version);
        Assert.Equal(("ORD-23VSR3Z", true, 1_000_000), (text, ok, order.Value));
        Assert.Matches(LicenceKey.Pattern, key);
        Assert.Equal(("7Q4ZK-9M2XH-3TB8W-5RDWD", DecodeErrorKind.BadChecksum), (typed, slip.Kind));
        Assert.Equal("user_01h455vb4pex5vsknk084sn02q", new UserId(new("01890a5d-ac96-774b-bcce-b302099a8057")).ToString());
        Assert.True(ApiKey.IsValid("acme_h3Kq9ZtB0xWm7RfJa2TdLu5HsNc1Yg4IEDJe"));
    }

    [Fact]
    public void A_key_is_stored_as_a_hash_and_found_as_typed()
    {
        var owners = new Dictionary<string, UserId>();
        var user = UserId.New();

        // snippet: ids-keys
        string key = LicenceKey.New(); // show it once, and keep only its hash
        owners[Hash(key)] = user;

        UserId? FindOwner(string? typed) =>
            LicenceKey.TryNormalize(typed, out string? code) && owners.TryGetValue(Hash(code), out var owner) ? owner : null;

        static string Hash(string code) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(code)));
        // end snippet

        Assert.Equal(user, FindOwner(key.Replace("-", "").ToLowerInvariant()));
        Assert.Null(FindOwner(LicenceKey.New()));
        Assert.Null(FindOwner(null));
    }

    [Fact]
    public void Configuration_binds_an_id()
    {
        IConfiguration settings = new ConfigurationBuilder().AddInMemoryCollection([new("First", "ORD-23VSR3Z")]).Build();

        Assert.Equal(new OrderId(1_000_000), settings.GetValue<OrderId>("First"));
    }

    [Fact]
    public void The_codes_have_the_bits_that_the_manual_gives() =>
        Assert.Equal((178, 85), ((int)ApiKey.EntropyBits, (int)LicenceKey.EntropyBits));
}
