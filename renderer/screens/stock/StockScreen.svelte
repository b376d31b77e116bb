<h1>Stock</h1>
