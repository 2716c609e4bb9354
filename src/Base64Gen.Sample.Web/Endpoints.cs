using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Base64Gen.Sample.Web;

/// <summary>Anyone may sign up and add products. Orders belong to the user whose key is in the header.</summary>
internal static class Endpoints
{
    private const string KeyHeader = "X-Api-Key";
    private const int PageSize = 20;

    /// <summary>The key is shown once, and only its hash is kept.</summary>
    public static async Task<Account> SignUp(Named request, Shop shop)
    {
        string key = ApiKey.New();
        var user = new User { Name = request.Name, KeyHash = Hash(key) };
        shop.Add(user);
        await shop.SaveChangesAsync();
        return new Account(user.Id, key);
    }

    public static async Task<Product> AddProduct(Named request, Shop shop)
    {
        var product = new Product { Name = request.Name };
        shop.Add(product);
        await shop.SaveChangesAsync();
        return product;
    }

    public static async Task<Results<Created<Order>, BadRequest<string>, UnauthorizedHttpResult>> PlaceOrder(
        Basket basket, [FromHeader(Name = KeyHeader)] string? key, Shop shop)
    {
        if (await FindUser(key, shop) is not { } user)
            return TypedResults.Unauthorized();

        int known = await shop.Products.CountAsync(product => basket.Products.Contains(product.Id));
        if (known != basket.Products.Distinct().Count())
            return TypedResults.BadRequest("The basket has a product that does not exist.");

        var order = new Order { UserId = user.Id, Products = basket.Products };
        shop.Add(order);
        await shop.SaveChangesAsync();
        return TypedResults.Created($"/orders/{order.Id}", order);
    }

    /// <summary>For the next page, pass the last id of this one as <paramref name="after"/>.</summary>
    public static async Task<Results<Ok<List<Order>>, UnauthorizedHttpResult>> ListOrders(
        OrderId? after, [FromHeader(Name = KeyHeader)] string? key, Shop shop)
    {
        if (await FindUser(key, shop) is not { } user)
            return TypedResults.Unauthorized();

        IQueryable<Order> orders = shop.Orders.Where(order => order.UserId == user.Id);
        if (after is { } last)
            orders = orders.Where(order => order.Id > last);
        return TypedResults.Ok(await orders.OrderBy(order => order.Id).Take(PageSize).ToListAsync());
    }

    public static async Task<Results<Ok<Order>, NotFound, UnauthorizedHttpResult>> GetOrder(
        OrderId id, [FromHeader(Name = KeyHeader)] string? key, Shop shop)
    {
        if (await FindUser(key, shop) is not { } user)
            return TypedResults.Unauthorized();

        Order? found = await shop.Orders.SingleOrDefaultAsync(order => order.Id == id && order.UserId == user.Id);
        return found is null ? TypedResults.NotFound() : TypedResults.Ok(found);
    }

    /// <summary>The check symbols turn a mistyped key away without a query.</summary>
    private static async Task<User?> FindUser(string? typed, Shop shop)
    {
        if (!ApiKey.TryNormalize(typed, out string? key))
            return null;

        byte[] hash = Hash(key);
        return await shop.Users.SingleOrDefaultAsync(user => user.KeyHash == hash);
    }

    private static byte[] Hash(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}

internal sealed record Named(string Name);

internal sealed record Account(UserId Id, string ApiKey);

internal sealed record Basket(List<ProductId> Products);
